// A tree's least key is its first, so `min` and `max` pull one key and drop the rest in order.
use std::collections::BTreeMap;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn map() -> BTreeMap<Loud, Loud> {
    (1..4).map(|n| (Loud(n), Loud(10 * n))).collect()
}

fn main() {
    println!("{:?}", map().into_keys().min().map(|key| key.0));
    println!("{:?}", map().into_keys().max().map(|key| key.0));
    println!("{:?}", map().into_keys().is_sorted());
    println!("{:?}", map().into_keys().map(|key| 9 - key.0).min());
    println!("{:?}", map().into_keys().rev().min().map(|key| key.0));
    println!("{:?}", map().into_values().min().map(|value| value.0));
}
