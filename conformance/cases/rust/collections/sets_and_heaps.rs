use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap, HashSet};

fn sorted<'a>(items: impl Iterator<Item = &'a i32>) -> Vec<i32> {
    let mut items: Vec<_> = items.copied().collect();
    items.sort_unstable();
    items
}

fn main() {
    let mut a: HashSet<i32> = (1..5).collect();
    let b = HashSet::from([3, 4, 5]);
    println!(
        "{} {} {} {:?}",
        a.insert(1),
        a.insert(0),
        a.remove(&2),
        a.take(&7)
    );
    println!("{:?} {:?}", sorted(a.union(&b)), sorted(a.intersection(&b)));
    println!(
        "{:?} {:?}",
        sorted(a.difference(&b)),
        sorted((&a ^ &b).iter())
    );
    a.retain(|n| b.contains(n));
    println!(
        "{} {} {}",
        a.is_subset(&b),
        a.is_superset(&b),
        a.is_disjoint(&b)
    );

    let mut c: BTreeSet<_> = "hello".chars().collect();
    let d = BTreeSet::from_iter("world".chars());
    println!("{:?} {:?} {:?}", &c | &d, &c & &d, &c - &d);
    println!("{}", c.symmetric_difference(&d).collect::<String>());
    println!(
        "{:?} {:?} {:?}",
        d.first(),
        d.last(),
        d.range('e'..'r').collect::<Vec<_>>()
    );
    println!("{:?} {:?} {c:?}", c.pop_first(), c.split_off(&'m'));
    println!("{:?}", BTreeSet::from([d, c]));

    let mut heap = BinaryHeap::from(vec![3, 1, 4, 1, 5]);
    heap.push(9);
    heap.extend([2, 6]);
    heap.append(&mut BinaryHeap::from([7]));
    heap.retain(|&n| n != 4);
    println!("{:?}", heap.pop());
    println!(
        "{:?} {} {:?}",
        heap.peek(),
        heap.len(),
        heap.clone().into_sorted_vec()
    );
    let mut nearest: BinaryHeap<_> = [(2, 'b'), (1, 'z'), (2, 'a')]
        .into_iter()
        .map(Reverse)
        .collect();
    while let Some(Reverse((distance, name))) = nearest.pop() {
        println!("{distance} {name}");
    }
}
