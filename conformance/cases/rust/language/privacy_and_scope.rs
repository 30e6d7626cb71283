macro_rules! show {
 ($($value:expr),*) => {{
 $(print!("{:?} ", $value);)*
 println!();
 }};
}

fn privacy() {
    mod m {
        pub struct In {
            pub v: i32,
        }
        pub struct Out {
            v: i32,
            i: In,
        }
        impl Out {
            pub fn new() -> Out {
                Out {
                    v: 1,
                    i: In { v: 2 },
                }
            }
            fn n(&self) -> i32 {
                1
            }
            const K: i32 = 1;
            fn mk() -> i32 {
                1
            }
        }
        impl In {
            pub fn n(&self) -> i32 {
                2
            }
        }
        impl std::ops::Deref for Out {
            type Target = In;
            fn deref(&self) -> &In {
                &self.i
            }
        }
        pub mod d {
            pub struct S;
            impl S {
                pub(super) fn q(&self) -> i32 {
                    1
                }
            }
            pub(super) fn g() -> i32 {
                1
            }
        }
        pub use self::d::*;
        pub fn inner() -> i32 {
            d::S.q()
        }
    }
    trait Q {
        fn q(&self) -> i32 {
            2
        }
        const K: i32 = 2;
        fn mk() -> i32 {
            2
        }
    }
    impl Q for m::d::S {}
    impl Q for m::Out {}
    fn g() -> i32 {
        2
    }
    let o = m::Out::new();
    show!(o.v, o.n(), m::d::S.q(), m::inner(), m::Out::K, m::Out::mk());
    {
        use m::*;
        show!(g());
    }
}

fn trait_scope() {
    mod a {
        pub trait A {
            fn f(&self) -> i32 {
                1
            }
        }
        impl A for i32 {}
    }
    mod b {
        pub trait B {
            fn f(&self) -> i32 {
                2
            }
        }
        impl B for i32 {}
    }
    mod pre {
        pub use ::std::fmt::Write as _;
        pub trait Z {
            fn z(&self) {}
        }
    }
    {
        use a::A;
        show!(1.f());
    }
    {
        use b::B as _;
        show!(1.f());
    }
    {
        use b::*;
        show!(i32::f(&1));
    }
    fn g<T: a::A>(t: T) -> i32 {
        use b::B;
        t.f() + 10 * 1i32.f()
    }
    show!(g(1));
    {
        use pre::*;
        let mut s = String::new();
        write!(s, "a").unwrap();
        show!(s);
    }
}

fn shadow() {
    mod a {
        pub fn f() -> i32 {
            1
        }
        pub struct Vec;
        pub const X: i32 = 1;
    }
    mod b {
        pub fn f() -> i32 {
            2
        }
    }
    fn f() -> i32 {
        0
    }
    {
        use a::*;
        show!(f());
        {
            use b::f;
            show!(f());
        }
    }
    let f = || 9;
    {
        use b::*;
        show!(f());
    }
    {
        fn f() -> i32 {
            7
        }
        show!(f());
    }
    show!(f());
    {
        enum Option {
            Some(i32),
            None,
        }
        use Option::*;
        let None = None else { panic!() };
    }
    {
        #[allow(non_camel_case_types)]
        struct u8(i32);
        show!(u8(300).0);
    }
    {
        fn drop(_: i32) {
            show!("mine")
        }
        drop(1);
    }
    {
        macro_rules! vec {
            ($x:expr) => {
                $x + 1
            };
        }
        show!(vec![1], std::vec![1]);
    }
    {
        type Result<T> = std::result::Result<T, String>;
        let r: Result<i32> = Ok(1);
        show!(r);
    }
    {
        trait Add {
            fn add(self, o: i32) -> i32;
        }
        impl Add for i32 {
            fn add(self, _: i32) -> i32 {
                0
            }
        }
        show!(1i32.add(2), 1 + 2);
    }
    {
        use ::core::cmp::min;
        use ::std::cmp::{self, max as m};
        show!(
            m(1, 2),
            cmp::min(1, 2),
            min(3, 4),
            <::std::vec::Vec<i32>>::new()
        );
    }
}

fn main() {
    privacy();
    trait_scope();
    shadow();
}
