macro_rules! pair { ($a:expr, $b:expr) => { ($a, $b) }; }

fn main() {
    println!("{:?}", pair!(1; 2));
}
