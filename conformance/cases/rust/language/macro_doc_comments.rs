macro_rules! reasons { ($(#[doc = $text:expr])+ $($name:ident)?) => { [$($text),+] }; }
macro_rules! forward { ($($t:tt)*) => { reasons!($($t)*) }; }
macro_rules! keep { ($($i:item)*) => { $($i)* }; }

keep! {
    /// A "documented" item.
    fn one() -> u8 { 1 }
}

fn main() {
    println!("{:?} {}", reasons!(/** a "b" \ */), one());
    let both = forward!(
        /// first
        // no doc
        /// second
        name
    );
    println!("{both:?}");
}
