macro_rules! forever { ($e:expr) => { forever!($e) }; }

fn main() {
    println!("{}", forever!(1));
}
