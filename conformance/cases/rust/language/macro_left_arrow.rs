macro_rules! count { () => { 0 }; ($a:tt $($r:tt)*) => { 1 + count!($($r)*) }; }
macro_rules! which {
    ($a:ident < - $b:tt) => { "apart" };
    ($a:ident <- $b:tt) => { "arrow" };
}
macro_rules! each { ($e:expr; $x:ident <- $from:expr) => { $from.map(|$x| $e).collect::<Vec<_>>() }; }
struct N<const K: i32>;
impl<const K: i32> N<K> { const K: i32 = K; }
fn main() {
    println!("{} {} {}", count!(a <- b), count!(a < -b), count!(a <<- b));
    println!("{} {}", which!(a <- 1), which!(a < -1));
    println!("{:?} {}", each!(x * x; x <- 1..4), N::<-1>::K);
}
