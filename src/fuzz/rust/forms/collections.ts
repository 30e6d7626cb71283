import type { Table } from "../form.js";

const index = "$one[0 1 2 3]";

export const options: Table = {
  T: [
    "$[Option<T>].unwrap_or($?[T])",
    "$[Option<T>].unwrap_or_else(|| $fn[T])",
    "$[Option<U>].map_or($[T], |@a| $fn[T; a: U])",
    "$[Result<T, U>].unwrap_or($?[T])",
    "$[Result<T, U>].unwrap_or_else(|@a| $fn[T; a: U])",
    "$mut[Option<T>].$one[insert get_or_insert]($?[T]).clone()",
  ],
  "Option<T>": [
    "$[Option<U>].map(|@a| $fn[T; a: U])",
    "$[Option<U>].and_then(|@a| $fn[Option<T>; a: U])",
    "$[Option<T>].filter(|@a| $fn[bool; a: &T])",
    "$[Option<T>].$one[or xor and]($[Option<T>])",
    "$[Option<Option<T>>].flatten()",
    "$[Result<T, U>].ok()",
    "$[Result<U, T>].err()",
    "$[bool].then_some($[T])",
    "$mut[Option<T>].take()",
    "$mut[Option<T>].replace($?[T])",
  ],
  "Option<Pair<T, U>>": ["$[Option<T>].zip($[Option<U>])"],
  "Result<T, U>": [
    "$[Option<T>].ok_or($[U])",
    "$[Result<T, U>].$one[and or]($[Result<T, U>])",
    "$[Result<T, T>].map_err(|@a| $fn[U; a: T])",
  ],
  bool: ["$[Option<T>].$one[is_some_and is_none_or](|@a| $fn[bool; a: T])"],
};

/** No closure that a sort calls has an effect, since Rust leaves open how often it is called. */
export const collections: Table = {
  "Vec<T>": [
    `vec![$[T]; ${index}]`,
    "Vec::from($[Array<T>])",
    "Vec::from($[VecDeque<T>])",
    "[$[Vec<T>], $?[Vec<T>]].concat()",
    "({ let @a = &mut $mut[Vec<T>]; @a.split_off(@a.len() / 2) })",
  ],
  "Vec<K>": [
    "({ let mut @a = $[Vec<K>]; @a.sort(); @a.dedup(); @a })",
    "({ let mut @a = $[Vec<K>]; @a.sort_by(|a, b| Ord::cmp(b, a)); @a })",
  ],
  "Vec<P>": ["BinaryHeap::from($[Vec<P>]).into_sorted_vec()"],
  "Array<T>": ["$[Array<U>].map(|@a| $fn[T; a: U])"],
  "Option<T>": [
    "$mut[Vec<T>].pop()",
    "$&[Vec<T>].$one[first last]().cloned()",
    `$&[Vec<T>].get(${index}).cloned()`,
    "$mut[VecDeque<T>].pop_$one[front back]()",
    `$mut[VecDeque<T>].remove(${index})`,
  ],
  usize: ["$&[Vec<T>].len()"],
  bool: ["$&[Vec<T>].contains(&$[T])", "$&[Vec<T>].$one[starts_with ends_with](&$&[Vec<T>])"],
  statement: [
    "let $let[Vec<T>] = $[Vec<T>];",
    "let $let[VecDeque<T>] = $[VecDeque<T>];",
    "$mut[Vec<T>].push($?[T]);",
    "$mut[Vec<T>].insert(0, $?[T]);",
    "$mut[Vec<T>].$one[clear reverse dedup]();",
    `$mut[Vec<T>].truncate(${index});`,
    `$mut[Vec<T>].resize(${index}, $?[T]);`,
    "$mut[Vec<T>].fill($?[T]);",
    "$mut[Vec<T>].retain(|@a| $fn[bool; a: &T]);",
    "$mut[Vec<T>].extend($[Iter<T>]);",
    "$mut[Vec<T>].extend_from_slice(&$&[Vec<T>]);",
    'println!("{:?}", $mut[Vec<T>].drain(..).$one[next next_back last]());',
    "for @a in &mut $mut[Vec<T>] { *@a = $fn[T; a: &T]; }",
    'for @a in $&[Vec<T>].$one[chunks windows rchunks chunks_exact](2) { println!("{@a:?}"); }',
    "$mut[VecDeque<T>].push_$one[front back]($?[T]);",
    `$mut[VecDeque<T>].truncate(${index});`,
  ],
};

/** Nothing shows the order of a hash table. */
export const maps: Table = {
  "BTreeSet<K>": ["$[Iter<K>].collect::<BTreeSet<_>>()"],
  "Iter<K>": [
    "$[BTreeSet<K>].into_iter()",
    "$&[BTreeSet<K>].range($[K]..).cloned()",
    "$[BTreeMap<K, T>].into_keys()",
  ],
  "Vec<P>": [
    "$&[BTreeSet<P>].$one[union intersection difference symmetric_difference](&$&[BTreeSet<P>]).cloned().collect::<Vec<_>>()",
  ],
  "Option<T>": [
    "$mut[BTreeMap<K, T>].insert($?[K], $?[T])",
    "$mut[BTreeMap<K, T>].remove(&$[K])",
    "$&[BTreeMap<K, T>].get(&$[K]).cloned()",
  ],
  "Option<Pair<K, T>>": ["$mut[BTreeMap<K, T>].pop_$one[first last]()"],
  "Option<C>": ["$[Iter<Pair<P, C>>].collect::<HashMap<_, _>>().remove(&$[P])"],
  usize: ["$[Iter<P>].collect::<HashSet<_>>().len()"],
  bool: ["$mut[BTreeSet<K>].insert($?[K])", "$&[BTreeSet<K>].is_subset(&$&[BTreeSet<K>])"],
  statement: [
    "let $let[BTreeMap<K, T>] = $[BTreeMap<K, T>];",
    "let $let[BTreeMap<K, T>] = $[Iter<Pair<K, T>>].collect::<BTreeMap<_, _>>();",
    "let $let[BTreeSet<K>] = $[BTreeSet<K>];",
    "$mut[BTreeMap<K, T>].entry($?[K]).and_modify(|@a| *@a = $fn[T]).or_insert($?[T]);",
    "$mut[BTreeMap<K, T>].retain(|@a, _| $fn[bool; a: &K]);",
    "$mut[BTreeMap<K, T>].extend($[Iter<Pair<K, T>>]);",
  ],
};
