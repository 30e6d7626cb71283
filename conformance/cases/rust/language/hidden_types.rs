macro_rules! show {
 ($($value:expr),*) => {{
 $(print!("{:?} ", $value);)*
 println!();
 }};
}

fn opaque() {
    trait W {
        fn w(&self) -> i32;
        fn k() -> i32;
    }
    impl W for u8 {
        fn w(&self) -> i32 {
            8
        }
        fn k() -> i32 {
            1
        }
    }
    impl W for i64 {
        fn w(&self) -> i32 {
            64
        }
        fn k() -> i32 {
            2
        }
    }
    fn a() -> impl W {
        1u8
    }
    fn b<T: W>(t: T) -> (impl W, impl W) {
        (t, 1i64)
    }
    fn k<T: W>(_: T) -> i32 {
        T::k()
    }
    show!(a().w(), b(a()).0.w(), k(b(1u8).1));
    fn it() -> impl Iterator<Item = impl W> {
        [1i64].into_iter()
    }
    for x in it() {
        show!(x.w());
    }
    fn d() -> impl Default + std::fmt::Debug {
        5u8
    }
    let mut z = d();
    z = Default::default();
    show!(z);
    fn h() -> impl std::fmt::LowerHex {
        -1i16
    }
    println!("{:x}", h());
    fn i() -> impl Into<u64> {
        3u8
    }
    show!(i().into());
    fn ii() -> impl IntoIterator<Item = u8> {
        vec![1]
    }
    for x in ii() {
        show!(x);
    }
}

fn dyn_any_type() {
    use std::rc::Rc;
    trait W: std::fmt::Debug {
        fn w(&self) -> String;
        fn bump(&mut self) {}
        fn eat(self: Box<Self>) -> String {
            self.w()
        }
    }
    impl W for u8 {
        fn w(&self) -> String {
            "u8".into()
        }
        fn bump(&mut self) {
            *self += 1
        }
    }
    impl W for i64 {
        fn w(&self) -> String {
            "i64".into()
        }
    }
    impl W for String {
        fn w(&self) -> String {
            "String".into()
        }
    }
    impl W for &str {
        fn w(&self) -> String {
            "str".into()
        }
    }
    impl<T: W> W for Vec<T> {
        fn w(&self) -> String {
            format!("Vec<{}>", self[0].w())
        }
    }
    impl<T: W> W for Option<T> {
        fn w(&self) -> String {
            format!("Opt<{}>", self.as_ref().unwrap().w())
        }
    }
    impl<A: W, B: W> W for (A, B) {
        fn w(&self) -> String {
            self.0.w() + &self.1.w()
        }
    }
    impl<T: W + ?Sized> W for Box<T> {
        fn w(&self) -> String {
            format!("Box<{}>", (**self).w())
        }
    }
    let mut v: Vec<Box<dyn W>> = vec![
        Box::new(1u8),
        Box::new(1i64),
        Box::new("a"),
        Box::new("a".to_string()),
        Box::new(vec![1u8]),
        Box::new(Some(1i64)),
        Box::new((1u8, "x")),
        Box::new(Box::new(2u8)),
    ];
    for x in &mut v {
        (**x).bump();
        show!((**x).w(), x.w());
    }
    show!(v);
    println!("{:#?} {:5?}", v[4], v[0]);
    let mut k = 1u8;
    let d: &mut dyn W = &mut k;
    d.bump();
    show!(d);
    show!(k);
    let r: Rc<dyn W> = Rc::new(3i64);
    show!(r.w(), r);
    let s: &dyn W = &5u8;
    show!(s.w());
    show!(v.remove(0).eat());
    let up: &dyn std::fmt::Debug = s;
    show!(up);
}

fn dyn_closure() {
    trait H {
        fn h(&self, x: i32) -> i32;
    }
    impl<F: Fn(i32) -> i32> H for F {
        fn h(&self, x: i32) -> i32 {
            self(x)
        }
    }
    struct S;
    impl H for S {
        fn h(&self, _: i32) -> i32 {
            0
        }
    }
    let k = 2;
    let v: Vec<Box<dyn H>> = vec![
        Box::new(move |x: i32| x * k),
        Box::new(S),
        Box::new(i32::abs),
    ];
    for h in &v {
        show!(h.h(-3));
    }
}

fn main() {
    opaque();
    dyn_any_type();
    dyn_closure();
}
