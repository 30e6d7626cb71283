macro_rules! show { ($($t:tt)*) => { println!("{}", stringify!($($t)*)) }; }
macro_rules! expression { ($e:expr) => { println!("{}", stringify!($e)) }; }
macro_rules! kind { ($t:ty) => { println!("{}", stringify!($t)) }; }
macro_rules! sum { ($a:expr, $b:ident) => { println!("{}", stringify!($a + $b.len(), $b::new())) }; }
macro_rules! turbofish { ($f:ident::<$t:ty>()) => { println!("{}", stringify!(let x: $t = a+f(-1)[0];)) }; }

fn main() {
    turbofish!(f::<Vec<u8>>());
    show!(a+b, c . d (e) [1,2] {x} { y } ( z ));
    show!(Vec<u8> a::b &mut x ; y);
    expression!(a+b*f( 1,2 ));
    expression!(v.iter().map(|x| x + 1).sum::<u8>());
    expression!(if a {b} else { c });
    kind!(HashMap<u8,Vec<&'static str>>);
    sum!(1 * 2, v);
}
