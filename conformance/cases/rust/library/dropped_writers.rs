use std::cmp;
use std::io::{BufWriter, Write, stdout};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Loud(u8);
impl Drop for Loud {
    fn drop(&mut self) {
        print!("<{}>", self.0);
    }
}

fn main() {
    {
        let mut out = BufWriter::new(stdout());
        let mut boxed: Box<dyn Write> = Box::new(BufWriter::new(stdout()));
        writeln!(out, "third {:?}", Loud(0)).unwrap();
        writeln!(boxed, "second").unwrap();
        println!("first");
    }
    println!("{:?}", cmp::max(Loud(1), Loud(2)));
    println!("{:?}", Loud(3).clamp(Loud(4), Loud(5)));
    println!("{:?}", cmp::min_by_key(6, 7, |n| Loud(*n)));
    let mut all = vec![Loud(8), Loud(9)];
    all.clone_from(&vec![Loud(10)]);
    let pair = cmp::min_by(Loud(11), Loud(12), Loud::cmp);
    println!("{all:?} {pair:?} {}", format!("{:?}", Loud(13)));
}
