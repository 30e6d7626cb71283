macro_rules! show {
 ($($value:expr),*) => {{
 $(print!("{:?} ", $value);)*
 println!();
 }};
}

fn consts() {
    const N: usize = 3;
    const fn sq(n: usize) -> usize {
        n * n
    }
    struct G;
    impl G {
        const W: usize = N + 1;
        fn a() -> [u8; Self::W] {
            Default::default()
        }
    }
    enum C {
        A,
        B,
        Count,
    }
    const S: &str = "hello";
    fn n<T, const K: usize>(_: &[T; K]) -> usize {
        K
    }
    show!(
        n(&[0; sq(N)]),
        G::a(),
        n(&[0; C::Count as usize]),
        n(&[0; S.len()]),
        <[u8; N * 2]>::default(),
        n(&[0; 1 << 4]),
        n(&[0; u8::MAX as usize])
    );
}

fn const_generics() {
    #[derive(Debug, Clone, PartialEq)]
    struct M<const R: usize, const C: usize = 2>([[i32; C]; R]);
    impl<const R: usize, const C: usize> M<R, C> {
        const SIZE: usize = R * C;
        fn new() -> Self {
            M([[0; C]; R])
        }
        fn t(&self) -> M<C, R> {
            M::<C, { R }>::new()
        }
    }
    show!(M::<1>::new().t(), M::<{ 1 + 2 }, 4>::SIZE);
    fn f<const B: bool, const C: char, const I: i32, const U: u8>() {
        show!(B, C, I, U)
    }
    f::<true, 'x', -3, { !0 }>();
    f::<{ 1 > 2 }, '\n', { 2 - 5 }, 7>();
    struct F<const B: bool>;
    impl F<true> {
        fn n(&self) -> i32 {
            1
        }
    }
    impl F<false> {
        fn n(&self) -> i32 {
            0
        }
    }
    show!(F::<true>.n(), F::<false>.n());
    let a: [u8; 3] = [1; _];
    let b: [_; _] = [1, 2];
    show!(a, b);
    const K: usize = 1 + 1;
    show!(M::<K, K>::SIZE);
    trait L {
        fn l(&self) -> i32;
    }
    impl L for [u8; K] {
        fn l(&self) -> i32 {
            2
        }
    }
    impl L for [u8; K + 1] {
        fn l(&self) -> i32 {
            3
        }
    }
    show!(a.l(), [0u8; 2].l());
}

fn pattern_infer() {
    let v = vec![1, 2];
    let [a, b] = v[..] else { panic!() };
    show!(a, b);
    fn n<const N: usize>(_: [i32; N]) -> usize {
        N
    }
    let [_, rest @ ..] = [1, 2, 3];
    show!(n(rest));
    let [x, y, z] = std::array::from_fn(|i| i * 2);
    show!(x, y, z);
    let [q, w]: [i32; 2] = Default::default();
    show!(q, w);
}

fn main() {
    consts();
    const_generics();
    pattern_infer();
}
