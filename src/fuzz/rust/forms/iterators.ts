import type { Table } from "../form.js";

const count = "$one[0 1 2 3]";

/** The adaptors that keep both ends and the length, if their input has them. */
const adaptors = (kind: string) => [
  `$[${kind}<U>].map(|@a| $fn[T; a: U])`,
  `$[${kind}<T>].inspect(|@a| println!("saw {@a:?}"))`,
  `$[${kind}<T>].$one[skip take](${count})`,
  `$[${kind}<T>].step_by($one[1 2 3])`,
  `$[${kind}<T>].$one[fuse peekable]()`,
  `$[${kind}<U>].enumerate().map(|(@n, @a)| $fn[T; n: usize; a: U])`,
  `$[${kind}<T>].zip($[${kind}<U>]).map(|(@a, @b)| $fn[T; b: U; a: T])`,
  "$[Ends<T>].rev()",
  "$[Array<T>].into_iter()",
  "$&[Vec<T>].iter().cloned()",
];

export const iterators: Table = {
  "Ends<T>": adaptors("Ends"),
  "Iter<T>": [
    ...adaptors("Iter"),
    "$[Iter<T>].$one[filter take_while skip_while](|@a| $fn[bool; a: &T])",
    "$[Iter<U>].$one[filter_map map_while flat_map](|@a| $fn[Option<T>; a: U])",
    "$[Iter<Vec<T>>].flatten()",
    "$[Iter<T>].chain($[Iter<T>])",
    "$[Iter<T>].scan($[U], |@a, @b| Some((std::mem::replace(@a, $fn[U]), @b).1))",
    "$[Option<T>].into_iter()",
    "std::iter::once($[T])",
    `std::iter::repeat($[T]).take(${count})`,
    `std::iter::repeat_with(|| $fn[T]).take(${count})`,
    `std::iter::successors($[Option<T>], |@a| $fn[Option<T>; a: &T]).take(${count})`,
    "$&[Vec<T>].iter().cycle().take(5).cloned()",
  ],
  "Iter<I>": ["($[I]$one[.. ..=]$[I]).take(3)", "($[I]..=$type[I]::MAX).rev().step_by(2).take(3)"],
  "Vec<T>": ["$[Iter<T>].collect::<Vec<_>>()"],
  "Option<Vec<T>>": ["$[Iter<Option<T>>].collect::<Option<Vec<_>>>()"],
  "Pair<Vec<T>, Vec<T>>": ["$[Iter<T>].partition::<Vec<_>, _>(|@a| $fn[bool; a: &T])"],
  "Pair<Vec<T>, Vec<U>>": ["$[Iter<Pair<T, U>>].unzip::<_, _, Vec<_>, Vec<_>>()"],
  T: [
    "$[Iter<U>].fold($[T], |@a, @b| $fn[T; b: U; a: T])",
    "$[Ends<U>].rfold($[T], |@a, @b| $fn[T; a: T; b: U])",
  ],
  "Option<T>": [
    "$[Iter<T>].$one[next last]()",
    `$[Iter<T>].nth(${count})`,
    `$[Ends<T>].nth_back(${count})`,
    "$[Iter<T>].find(|@a| $fn[bool; a: &T])",
    "$[Iter<U>].find_map(|@a| $fn[Option<T>; a: U])",
    "$[Iter<T>].reduce(|@a, @b| $fn[T; a: T; b: T])",
    "$[Iter<T>].$one[min max]_by_key(|@a| $fn[K; a: &T])",
    "$[Iter<U>].try_fold($[T], |@a, @b| $fn[Option<T>; a: T; b: U])",
  ],
  "Option<K>": ["$[Iter<K>].$one[min max]()"],
  "Option<usize>": ["$[Iter<T>].position(|@a| $fn[bool; a: T])", "$[Iter<T>].size_hint().1"],
  usize: ["$[Iter<T>].count()", "$[Ends<T>].len()"],
  bool: ["$[Iter<T>].$one[any all](|@a| $fn[bool; a: T])", "$[Iter<T>].$one[eq lt ge]($[Iter<T>])"],
  statement: [
    '$[Iter<T>].for_each(|@a| println!("{:?}", $fn[U; a: T]));',
    'match $[Ends<T>] { mut @a => println!("{:?}", (@a.next_back(), @a.next(), @a.len())) }',
    'match $[Iter<T>].peekable() { mut @a => { println!("{:?}", @a.peek()); @a.by_ref().take(2).count(); } }',
  ],
};
