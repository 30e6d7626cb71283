struct A(u8);
trait Named { fn name(&self) -> &'static str { "trait" } }
impl Named for A {}
fn main() {
    println!("{} {} {} {}", A(1).name(), A(2).twice(), A(3), A::LIMIT);
    println!("{}", A(4).deep());
}
#[allow(dead_code, non_local_definitions)]
fn never_called() {
    fn double(n: u8) -> u8 { n * 2 }
    impl A {
        fn name(&self) -> &'static str { "inherent" }
        fn twice(&self) -> u8 { double(self.0) }
    }
    let _ = || {
        impl std::fmt::Display for A {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { write!(f, "<{}>", double(self.0)) }
        }
    };
    fn inner() { impl A { fn deep(&self) -> u8 { double(self.0) + 1 } } }
}
#[allow(non_local_definitions)]
const _: () = { impl A { const LIMIT: u8 = 9; } };
