use std::collections::{BTreeMap, BTreeSet};

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn main() {
    // What is left of an array goes stretch by stretch, from the last.
    {
        let [_, _, third, _, fifth, ..] = [1, 2, 3, 4, 5, 6, 7].map(Loud);
        println!("{third:?} {fifth:?}");
    }
    // A range is dropped before its items are read.
    let set = BTreeSet::from([Loud(10), Loud(12)]);
    println!("{:?}", set.range(Loud(11)..Loud(13)).next());
    let mut map = BTreeMap::from([(Loud(20), 0)]);
    println!("{:?}", map.range_mut(..=Loud(21)).next());
}
