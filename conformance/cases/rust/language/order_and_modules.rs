macro_rules! show {
 ($($value:expr),*) => {{
 $(print!("{:?} ", $value);)*
 println!();
 }};
}

fn order() {
    fn t(n: i32) -> i32 {
        print!("{n} ");
        n
    }
    let mut a = [0; 3];
    a[t(1) as usize] = t(2);
    a[t(0) as usize] += t(5);
    struct S {
        a: i32,
        b: i32,
    }
    let _ = S { b: t(1), a: t(2) };
    let mut x = 1;
    let y = x + {
        x = 10;
        x
    };
    show!(y);
    let mut v = vec![String::new()];
    v[t(0) as usize] += {
        t(9);
        "a"
    };
    let (mut p, mut q) = (1, 2);
    (p, q) = (q, p);
    show!(p, q);
    let mut z = 1;
    z += {
        z = 5;
        1
    };
    show!(z);
    let mut vv = vec![1];
    vv.push(vv.len());
    show!(vv);
    let mut i = 0;
    let mut g = [[0; 2]; 2];
    g[{
        i += 1;
        i - 1
    }][{
        i += 1;
        i - 1
    }] = 4;
    show!(g);
    let mut arr = [1, 2];
    show!(
        arr[{
            arr[0] = 9;
            0
        }]
    );
}

fn mods() {
    mod a {
        pub mod b {
            pub(in super::super) fn f() -> i32 {
                super::g() + self::h()
            }
            fn h() -> i32 {
                1
            }
            pub enum E {
                X,
                Y(i32),
            }
            pub use self::E::*;
            pub struct T(i32);
            pub fn t() -> T {
                T(1)
            }
        }
        fn g() -> i32 {
            10
        }
        pub use b::{
            self as c,
            E::{self, Y as Z},
        };
        pub(crate) mod v {
            pub fn v() -> i32 {
                1
            }
        }
        pub fn v() -> i32 {
            2
        }
    }
    use a::{c::*, v};
    fn T(x: i32) -> i32 {
        x
    }
    show!(
        f(),
        v(),
        v::v(),
        matches!(a::Z(1), Y(1)),
        matches!(X, a::E::X)
    );
    {
        use a::b::*;
        show!(T(3));
    }
    use std::f64;
    use std::fmt::Result;
    show!(
        f64::consts::PI,
        f64::MAX > 0.,
        f64::from(1),
        std::primitive::u8::MAX
    );
    {
        use std::str;
        show!(str::from_utf8(b"a"), str::len("ab"));
        let s: &str = "a";
    }
    {
        use std::u32;
        let x: u32 = u32::MAX;
        show!(x, u32::from(1u8));
    }
    {
        use std::char;
        let c: char = char::from_u32(97).unwrap();
        show!(c);
    }
}

fn main() {
    order();
    mods();
}
