use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::ops::Bound::{Excluded, Unbounded};

fn main() {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for word in "a b a c b a".split(' ') {
        *counts.entry(word.to_string()).or_insert(0) += 1;
    }
    println!(
        "{} {:?} {}",
        counts["a"],
        counts.get("z"),
        counts.contains_key("c")
    );
    counts
        .entry("c".into())
        .and_modify(|n| *n += 5)
        .or_default();
    counts
        .entry("dd".into())
        .or_insert_with_key(|key| key.len());
    println!(
        "{:?} {:?}",
        counts.insert("a".into(), 1),
        counts.remove("b")
    );
    for n in counts.values_mut() {
        *n *= 2;
    }
    for (key, n) in &mut counts {
        *n += key.len();
    }
    counts.retain(|_, n| *n > 3);
    let copy = counts.clone();
    println!("{} {}", copy == counts, counts.values().sum::<usize>());
    println!(
        "{:?} {}",
        counts.drain().collect::<BTreeMap<_, _>>(),
        counts.len()
    );

    let mut groups = BTreeMap::new();
    for n in 1..10u32 {
        groups.entry(n % 4).or_insert_with(Vec::new).push(n);
    }
    groups.get_mut(&0).unwrap().clear();
    println!(
        "{groups:?} {:?} {:?}",
        groups.first_key_value(),
        groups.last_key_value()
    );
    println!("{:?}", groups.range(1..3).rev().collect::<Vec<_>>());
    println!("{:?}", groups.range((Excluded(2), Unbounded)).next());
    for (_, group) in groups.range_mut(..=1) {
        group.push(0);
    }
    for key in [2, 7] {
        match groups.entry(key) {
            Entry::Occupied(entry) => println!("{:?}", entry.remove_entry()),
            Entry::Vacant(entry) => entry.insert(vec![]).push(key),
        }
    }
    let mut upper = groups.split_off(&3);
    println!("{:?} {:?}", groups.pop_first(), upper.pop_last());
    upper.append(&mut groups);
    upper.extend([(9, vec![9])]);
    println!(
        "{:?} {:?}",
        upper.keys().copied().collect::<Vec<_>>(),
        upper.first_entry().map(|e| e.remove())
    );
    println!(
        "{upper:#?} {}",
        BTreeMap::from([(1, 2)]) < BTreeMap::from([(1, 3)])
    );
    println!("{:?}", upper[&0]);
}
