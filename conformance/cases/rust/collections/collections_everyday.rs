use std::cmp::Ordering;
use std::collections::hash_map::Entry;
use std::collections::*;
use std::iter::Peekable;
use std::str::Chars;

#[derive(PartialEq, Eq, Debug)]
struct State {
    cost: u32,
    node: usize,
}
impl Ord for State {
    fn cmp(&self, other: &Self) -> Ordering {
        other.cost.cmp(&self.cost).then(self.node.cmp(&other.node))
    }
}
impl PartialOrd for State {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

fn shortest(edges: &[Vec<(usize, u32)>]) -> Vec<u32> {
    let mut best = vec![u32::MAX; edges.len()];
    let mut heap = BinaryHeap::new();
    heap.push(State { cost: 0, node: 0 });
    while let Some(State { cost, node }) = heap.pop() {
        if cost >= best[node] {
            continue;
        }
        best[node] = cost;
        heap.extend(edges[node].iter().map(|&(node, length)| State {
            cost: cost + length,
            node,
        }));
    }
    best
}

fn number(text: &mut Peekable<Chars<'_>>) -> u32 {
    let mut n = 0;
    while let Some(digit) = text.peek().and_then(|c| c.to_digit(10)) {
        n = n * 10 + digit;
        text.next();
    }
    n
}

fn group<K: Ord, V>(pairs: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, Vec<V>> {
    pairs
        .into_iter()
        .fold(BTreeMap::new(), |mut groups, (key, value)| {
            groups.entry(key).or_insert_with(|| vec![]).push(value);
            groups
        })
}

fn total<I>(items: I) -> I::Item
where
    I: Iterator,
    I::Item: std::iter::Sum,
{
    items.sum()
}

fn quicksort<T: PartialOrd>(items: &mut [T]) {
    let Some(last) = items.len().checked_sub(1) else {
        return;
    };
    let mut split = 0;
    for i in 0..last {
        if items[i] < items[last] {
            items.swap(i, split);
            split += 1;
        }
    }
    items.swap(split, last);
    quicksort(&mut items[..split]);
    quicksort(&mut items[split + 1..]);
}

fn main() {
    println!(
        "{:?}",
        shortest(&[vec![(1, 4), (2, 1)], vec![], vec![(1, 1)]])
    );
    println!("{}", number(&mut "42+".chars().peekable()));
    println!(
        "{:?} {}",
        group(["ab", "c", "de"].map(|s| (s.len(), s))),
        total(1..5u8)
    );
    let mut floats = vec![2.5, -1.0, 0.5];
    quicksort(&mut floats);
    println!(
        "{floats:?} {}",
        floats.iter().cloned().fold(f64::MIN, f64::max)
    );

    let mut graph: HashMap<&str, HashSet<&str>> = Default::default();
    for (from, to) in [("a", "b"), ("b", "c"), ("c", "a")] {
        graph.entry(from).or_default().insert(to);
    }
    let mut depth = HashMap::new();
    let mut queue = VecDeque::from([("a", 0)]);
    while let Some((node, d)) = queue.pop_front() {
        if let Entry::Vacant(entry) = depth.entry(node) {
            entry.insert(d);
            queue.extend(
                graph
                    .get(node)
                    .into_iter()
                    .flatten()
                    .map(|&next| (next, d + 1)),
            );
        }
    }
    let mut depths: Vec<_> = depth.iter().collect();
    depths.sort_by(|a, b| b.1.cmp(a.1).then_with(|| a.0.cmp(b.0)));
    println!("{depths:?} {} {}", depth[&"c"], graph["a"].contains("b"));

    let grid = vec![vec![1, 2, 3], vec![4, 5, 6]];
    let columns: Vec<Vec<_>> = (0..3)
        .map(|x| grid.iter().map(|row| row[x]).collect())
        .collect();
    let lines: Vec<String> = columns
        .iter()
        .map(|c| {
            c.iter()
                .map(ToString::to_string)
                .collect::<Vec<_>>()
                .join("-")
        })
        .collect();
    println!("{}", lines.join(&String::from(" ")));
    println!(
        "{}",
        grid.iter()
            .flatten()
            .zip(1..)
            .map(|(a, b)| a * b)
            .sum::<i32>()
    );
    let by_row: HashMap<Vec<i32>, usize> = grid.iter().cloned().zip(0..).collect();
    println!(
        "{:?} {:?}",
        by_row.get(&grid[1]),
        by_row.get(&[1, 2, 3][..])
    );
    let (xs, ys): (Vec<u8>, String) = [(1, 'a'), (2, 'b')].into_iter().collect();
    println!("{xs:?} {ys}");
    let names = BTreeSet::from(["a", "b", "c"]);
    println!("{:?}", names.range("b"..).collect::<Vec<_>>());
    let mut pairs = vec![(1, String::new()), (2, String::new())];
    pairs
        .iter_mut()
        .rev()
        .enumerate()
        .for_each(|(i, (n, text))| {
            *n += i;
            text.push('x')
        });
    println!(
        "{pairs:?} {:?}",
        pairs.iter().map(|p| p.0).max().unwrap_or_default()
    );
    let mut seen = HashSet::new();
    println!(
        "{:?}",
        [1, 2, 1]
            .iter()
            .filter(|n| seen.insert(**n))
            .collect::<Vec<_>>()
    );
}
