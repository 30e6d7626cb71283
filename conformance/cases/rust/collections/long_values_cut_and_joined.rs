use std::collections::{BTreeMap, HashSet, VecDeque};

fn digest(items: impl IntoIterator<Item = usize>) -> usize {
    items.into_iter().fold(0, |sum, item| (sum * 31 + item) % 1_000_003)
}

fn sequences() {
    let mut sorted: Vec<usize> = Vec::new();
    for i in 0..300 {
        let key = i * 37 % 211;
        match sorted.binary_search(&key) {
            Ok(at) if i % 2 == 0 => drop(sorted.remove(at)),
            Ok(_) => continue,
            Err(at) => sorted.insert(at, key),
        }
    }
    let mut tail = sorted.split_off(70);
    tail.rotate_right(41);
    tail[5..60].reverse();
    tail.copy_within(3..50, 20);
    sorted.splice(10..12, 500..570);
    tail.append(&mut sorted);
    println!("{} {}", tail.len(), digest(tail.repeat(5)));

    let mut queue: VecDeque<usize> = tail.drain(33..).collect();
    queue.rotate_right(100);
    queue.rotate_left(7);
    println!("{:?} {:?} {}", queue.remove(1000), queue.remove(90), digest(queue));
}

fn keyed() {
    let mut map: BTreeMap<usize, usize> = (0..50).map(|i| (i * 2, i)).collect();
    for cut in [200, 91, 80, 7, 0] {
        let upper = map.split_off(&cut);
        println!("{} {} {:?}", map.len(), upper.len(), upper.first_key_value());
        if upper.len() > map.len() {
            map = upper;
        }
    }
    let (few, many) = (HashSet::from([3, 99]), (0..40).collect::<HashSet<i32>>());
    println!("{} {}", many.is_disjoint(&few), many.is_disjoint(&HashSet::from([40])));
}

fn text() {
    let whole = "aé 漢🙂 z".repeat(60);
    let order = (0..whole.len() + 2).map(|i| i * 101 % (whole.len() + 2));
    println!("{}", digest(order.map(|i| whole.get(i..).map_or(0, |it| it.len() + 1))));
    let mut rest = whole.as_str();
    let mut seen = Vec::new();
    while let Some((word, after)) = rest.split_once(' ') {
        seen.extend([word.len(), after.as_bytes()[0] as usize, after.rfind('z').unwrap()]);
        rest = after.strip_prefix('漢').unwrap_or(after);
        seen.push(rest.len());
    }
    println!("{}", digest(seen));

    let mut owned = whole.clone();
    for _ in 0..40 {
        let (first, last) = (owned.remove(0), owned.pop().unwrap());
        owned.insert(owned.find('🙂').unwrap(), last);
        owned.push(first);
    }
    println!("{} {} {:?}", owned.len(), owned.chars().count(), owned.char_indices().nth(77));
    let mut plain = "abcdefgh".char_indices();
    println!("{:?} {:?} {:?}", plain.nth(2), plain.next_back(), plain.clone().last());
    println!("{} {:?} {:?}", plain.clone().count(), plain.nth(4), plain.next());
}

fn main() {
    sequences();
    keyed();
    text();
}
