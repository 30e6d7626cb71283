#[derive(Debug, Default, Clone, PartialEq)]
struct Pair<A, B>(A, B);

macro_rules! twice { ($e:expr) => { $e * 2 }; }
macro_rules! magnitude { ($l:literal) => { $l.abs() }; }
macro_rules! within { ($e:expr, $lo:literal, $hi:literal) => { matches!($e, $lo..=$hi) }; }
macro_rules! is { ($e:expr, $p:pat) => { match $e { whole @ $p => whole, _ => 0 } }; }
macro_rules! either { ($e:expr, $a:pat_param | $b:pat_param) => { match $e { $a => 1, $b => 2, _ => 3 } }; }
macro_rules! make { ($t:ty) => { <$t>::default() }; }
macro_rules! build { ($p:path, $($e:expr),*) => { $p($($e),*) }; }
macro_rules! run { ($($s:stmt);* => $b:block) => {{ $($s)* $b }}; }
macro_rules! keep { ($($i:item)*) => { $($i)* }; }
macro_rules! record {
    ($(#[$m:meta])* $v:vis struct $name:ident<$l:lifetime> { $($fv:vis $f:ident: $t:ty),* $(,)? }) => {
        $(#[$m])* $v struct $name<$l> { $($fv $f: $t),* }
        impl<$l> $name<$l> { const FIELDS: &'static [&'static str] = &[$(stringify!($f)),*]; }
    };
}
macro_rules! kind {
    (1) => { "the token 1" };
    ($i:ident) => { "a name" };
    ($l:lifetime) => { "a lifetime" };
    ($l:literal) => { "a literal" };
    ($e:expr) => { "an expression" };
    ($($t:tt)*) => { "tokens" };
}
macro_rules! forward { ($e:expr) => { kind!($e) }; }
macro_rules! list { ($($e:expr)*) => { [$($e),*] }; }
macro_rules! pair_of { ($t:ty) => { Pair<$t, $t> }; }
macro_rules! both { ($p:pat) => { Pair($p, _) | Pair(_, $p) }; }
macro_rules! getters { ($($name:ident = $i:tt),+) => { $(fn $name(&self) -> u8 { self.$i })+ }; }
macro_rules! say { ($f:expr $(, $a:expr)*) => { println!(concat!("> ", $f) $(, $a)*); }; }
macro_rules! show { ($e:expr) => { println!("{} = {:?}", stringify!($e), $e) }; }

keep! {
    const SEVEN: u8 = 7;
    fn add(a: u8, b: u8) -> u8 { a + b }
}
record! {
    #[derive(Debug)]
    pub(crate) struct Row<'a> { pub name: &'a str, cells: Vec<Vec<u8>>, }
}
impl pair_of!(u8) {
    getters!(left = 0, right = 1);
}

fn main() {
    println!("{} {} {}", twice!(1 + 2), 20 / twice!(1 + 1), magnitude!(-3i32));
    println!("{} {} {}", within!(-2, -5, 5), is!(2, 1 | 2), either!(6, 5 | 6));
    println!("{:?} {:?}", make!(Pair<u8, Vec<bool>>), build!(Pair<u8, u8>, SEVEN, add(1, 2)));
    println!("{}", run!(let a = 2; let mut b = a; b += 1 => { a * b }));
    println!("{:?} {:?}", Row { name: "r", cells: vec![] }, Row::FIELDS);
    println!("{:?}", [kind!(1), kind!(x), kind!('a), kind!(-2), kind!(1 + 1), kind!(=> =>)]);
    println!("{:?} {:?}", [forward!(1), forward!(x)], list!(1 2 + 3 4));
    let pair: pair_of!(u8) = Pair(0, 9);
    println!("{} {} {}", matches!(pair, both!(9)), pair.left(), pair.right());
    say!("{} {}", 1, [1, 2].iter().fold(0, |a, b| a + b));
    show!(add(1, 2) + [3u8, 4][0]);
    show!(twice!(SEVEN));
}
