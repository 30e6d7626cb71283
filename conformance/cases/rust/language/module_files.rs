mod flat;
mod nested;
#[path = "elsewhere/renamed.rs"]
mod moved;
mod inline {
    pub mod deep;
}
#[macro_use]
mod macros;
mod disabled;

fn main() {
    println!("{} {} {}", flat::child::NAME, nested::child::NAME, inline::deep::NAME);
    println!("{} {}", moved::sibling::NAME, flat::beside::NAME);
    println!("{:?} {}", nested::TEXT, place!());
}
