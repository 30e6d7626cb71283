import type { Table } from "../form.js";

export const control: Table = {
  T: [
    "(if $[bool] { $[T] } else { $[T] })",
    "(if $[bool] { $[T] } else { $exit[] })",
    "('@l: { $labelled[T] })",
    "({ fn @f(@a: $type[T], @b: $type[U]) -> $type[T] { $item[T; a: T; b: U] } @f($?[T], $?[U]) })",
    "note($[T])",
  ],
  "Option<T>": ["(|| { let @a = ($fn[Loud], $fn[Option<U>]?).1; Some($fn[T; a: U]) })()"],
  "Result<T, U>": [
    "(|| -> Result<_, $type[U]> { let @a = $fn[Result<T, U>]?; Ok($fn[T; a: T]) })()",
  ],
  bool: ["($[bool] $one[&& || & ^] $[bool])", "(!$[bool])", "($&[T] $one[== != < >=] $&[T])"],
  statement: [
    "if $[bool] {$block[]}",
    "if $[bool] {$block[]} else {$block[]}",
    "if $[bool] { $exit[]; }",
    "if $[bool] { $exit[]; }",
    "let @a = ($[T], if $[bool] { $exit[] } else { $[U] });",
    "'@l: for @a in $one[0..2 1..=3 254..=255]u8 {$loop[; a: u8]}",
    "'@l: for @a in $[Iter<T>] {$loop[; a: T]}",
    "let mut @n = 0; '@l: while @n < 2 && $fn[bool] { @n += 1; $loop[]}",
    "let mut @n = 0; '@l: loop { @n += 1; if @n > 2 { break; } $loop[]}",
    "let mut @b = $[Vec<T>]; '@l: while let Some(@a) = @b.pop() {$loop[; a: T]}",
  ],
};

export const patterns: Table = {
  T: [
    "(match $[Option<U>] { Some(@a) => $[T; a: U], None => $[T] })",
    "(match $[Result<T, U>] { Ok(@a) if $fn[bool] => @a, Err(ref @b) => $[T; b: &U], _ => $[T] })",
    "(match $[Shape<U>] { Shape::One(@a) | Shape::Both { second: @a, .. } => $[T; a: U], _ => $[T] })",
    "(match &$&[Shape<U>] { Shape::Both { first: @a, second: @b } => $[T; a: &U; b: &U], _ => $[T] })",
    "(match $[I] { 0 | 2 => $[T], @a @ (..=5 | 100..) => $[T; a: I], _ => $[T] })",
    "(match $[char] { 'a'..='z' | 'é' => $[T], @a => $[T; a: char] })",
    '(match $[Str] { "" | "a" | "42" => $[T], _ => $[T] })',
    "(match &$&[Vec<U>][..] { [] => $[T], [@a] | [_, .., @a] => $[T; a: &U] })",
    "(match ($[bool], $[Option<T>]) { (true, Some(@a)) => @a, (_, @b) => $[T; b: Option<T>] })",
    "(match $[Array<T>] { [$one[_,_, _,] @a, ..] => @a })",
    "(if let Some(@a) = $[Option<U>] && $[bool] { $[T; a: U] } else { $[T] })",
  ],
  bool: [
    "matches!($&[Shape<T>], Shape::Empty | Shape::One(_))",
    "matches!($[S], $type[S]::MIN..0 | 7)",
    "(Level::$one[Low Middle High] < Level::Middle)",
  ],
  Ordering: ["Ord::cmp(&$&[K], &$&[K])", "$[Ordering].then($?[Ordering]).reverse()"],
  statement: [
    "let Two { left: $let[T], .. } = $[Two<T, U>];",
    "let Two { right: $let[U], left: $let[T] } = $[Two<T, U>];",
    "let [$let[T], .., $let[T]] = $[Array<T>];",
    "let Some($let[T]) = $[Option<T>] else { $exit[] };",
    "if let Shape::Both { first: @a, .. } = $[Shape<T>] {$block[; a: T]} else {$block[]}",
    "if let Shape::One(@a) | Shape::Both { first: @a, .. } = &mut $mut[Shape<T>] { *@a = $?[T]; }",
    "match $[Pair<T, U>] { (@a, ref @b) => {$block[; a: T; b: &U]} }",
  ],
};
