macro_rules! swap { ($a:ident, $b:ident) => { let held = $a; $a = $b; $b = held; }; }
macro_rules! declare { ($name:ident = $e:expr) => { let x = 100; let mut $name = $e; $name += x; }; }
macro_rules! thrice { ($body:expr) => { 'outer: for _ in 0..3 { $body; continue 'outer; } }; }
macro_rules! sum { () => { 0 }; ($head:expr $(, $tail:expr)*) => {{ let n = $head; n + sum!($($tail),*) }}; }
macro_rules! inline { ($e:expr) => {{ let x = "inner"; println!("{x} {}", $e); }}; }
macro_rules! method { ($name:ident, $this:ident, $e:expr) => { fn $name(&$this) -> u8 { $e } }; }
macro_rules! table { ($($row:ident: [$($cell:expr),*]);*) => { vec![$($((stringify!($row), $cell)),*),*] }; }
macro_rules! adder { ($name:ident, $n:expr) => { macro_rules! $name { ($e:expr) => { $e + $n }; } }; }
macro_rules! here { () => { line!() }; }

struct Cell(u8);
impl Cell {
    method!(next, self, self.0 + 1);
}

fn main() {
    let (mut held, mut other) = (1, 2);
    swap!(held, other);
    let x = 5;
    declare!(y = x);
    println!("{held} {other} {x} {y}");

    'outer: for i in 0..2 {
        thrice!({ print!("{i} "); continue 'outer });
    }
    let n = 10;
    println!("{}", sum!(1, n, n));
    inline!(x);

    macro_rules! early { () => { x }; }
    let x = 6;
    println!("{} {x}", early!());
    macro_rules! early { () => { x + 1 }; }
    {
        macro_rules! early { () => { 0 }; }
        println!("{}", early!());
    }
    println!("{}", (|x: i32| early!() * x)(2));

    'search: loop {
        macro_rules! leave { () => { break 'search }; }
        'search: loop {
            leave!();
        }
    }
    adder!(plus_n, n);
    let n = 0;
    println!("{} {n} {} {}", plus_n!(1), Cell(1).next(), here!());
    println!("{:?}", table!(a: [1, 2]; b: [3]));
}
