macro_rules! show {
 ($($value:expr),*) => {{
 $(print!("{:?} ", $value);)*
 println!();
 }};
}

fn casts() {
    let a = 3;
    let b = 5;
    show!(
        std::cmp::max(a - b, 0) as usize,
        (if a > 1 { -1 } else { 2 }) as u8,
        { 200 } as u8,
        !0 as u8,
        -1 as i8 as u8,
        97 as char,
        (1 << 31) as u64,
        [1, -2][1] as u8,
        (-1.5) as u8,
        true as i8,
        'a' as u8 as f32
    );
    let x = 5u8;
    let y: u64 = x as _;
    show!(y);
    fn t(x: u16) -> u16 {
        x
    }
    show!(t(-1i32 as _), (a + b) as f64 / 2 as f64);
}

fn cast_ref() {
    fn f(x: i32) -> i32 {
        x + 1
    }
    let g = f as fn(i32) -> i32;
    show!(g(1));
    let s = &[1, 2, 3] as &[i32];
    show!(s);
    let b = Box::new(3) as Box<dyn std::fmt::Debug>;
    show!(b);
    #[derive(Clone, Copy)]
    #[repr(u8)]
    enum E {
        A = 1 << 7,
        B = !0,
    }
    show!(E::A as u8, E::B as i32);
    #[repr(u64)]
    enum F {
        A = 1 << 40,
        B,
    }
    show!(F::B as u64);
    enum G {
        A = 1 << 33,
    }
    show!(G::A as i64);
}

fn fallback() {
    trait T {
        fn n(&self) -> &'static str;
    }
    impl T for u8 {
        fn n(&self) -> &'static str {
            "u8"
        }
    }
    impl T for i32 {
        fn n(&self) -> &'static str {
            "i32"
        }
    }
    impl T for f32 {
        fn n(&self) -> &'static str {
            "f32"
        }
    }
    impl T for i64 {
        fn n(&self) -> &'static str {
            "i64"
        }
    }
    let a = 1;
    show!(a.n(), 1.0.n());
    let b = 2;
    show!(b.n());
    let _c: i64 = b;
    let d = 3;
    show!(d.n());
    let _ = d == 4u8;
    let e = 1;
    let v = vec![1u8];
    show!(v.contains(&e), e.n());
    let f = 1;
    let _ = 2i64 << f;
    show!(f.n());
    let g = 1;
    let _ = 2i64 + &g;
    show!(g.n());
    let h = 1;
    let _ = Some(h) < Some(1u8);
    show!(h.n());
    let i = 1;
    let _ = vec![i] == [1u8];
    show!(i.n());
    let j = 1;
    let _ = (j, 1) == (1i64, 2);
    show!(j.n());
    let k = 1;
    let _ = u8::from(k);
    let l = 1;
    let _ = (0..l).sum::<i64>();
    show!(l.n());
    let m = 1;
    let _ = 1u8.eq(&m);
    show!(m.n());
    let n = 1;
    let _ = 1u8.partial_cmp(&n);
    show!(n.n());
}

fn neg_lit() {
    show!(
        -128i8,
        -2147483648,
        i32::MIN == -2147483648,
        -(-5),
        -1i32.pow(2),
        -0.0,
        -(0.0f32)
    );
    let x: i8 = -(128);
    show!(x);
}

fn main() {
    casts();
    cast_ref();
    fallback();
    neg_lit();
}
