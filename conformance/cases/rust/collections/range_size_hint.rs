// Which iterators of the collections know their length.
use std::collections::*;

fn main() {
    let set = BTreeSet::from([1, 5, 7]);
    let mut map = BTreeMap::from([(1, 'a'), (5, 'b')]);
    let queue = VecDeque::from([1, 2, 3]);
    println!("{:?}", set.range(0..).size_hint());
    println!("{:?}", set.range(..).rev().size_hint());
    println!("{:?}", map.range(..3).size_hint());
    println!("{:?}", map.range_mut(2..).size_hint());
    println!("{:?}", set.iter().size_hint());
    println!("{:?}", queue.range(1..).size_hint());
    println!("{:?}", set.range(2..).collect::<Vec<_>>());
    println!("{:?}", set.range(2..).rev().skip(1).last());
    println!("{:?}", "héllo wörld".chars().size_hint());
}
