import type { Table } from "../form.js";

export const integral: Table = {
  I: [
    "$[I].$one[wrapping saturating]_$one[add sub mul]($?[I])",
    "$[I].$one[wrapping saturating]_pow($one[0 2 7 65])",
    "$[I].$one[rotate_left rotate_right wrapping_shl wrapping_shr]($?[u32])",
    "$[I].$one[swap_bytes reverse_bits wrapping_neg to_be]()",
    "$[I].$one[min max midpoint]($?[I])",
    "$[I].$one[div_euclid rem_euclid]($one[2 7])",
    "($[I] $one[& | ^] $[I] $one[& | ^] $[I])",
    "($[I] $one[/ %] $one[3 10] $one[<< >>] $one[1 7])",
    "($[I] / 4 $one[+ ^] $[I] % 5 * 3)",
    "(!$[I])",
    "$type[I]::$one[MIN MAX]",
    "$type[I]::from_le_bytes($[I].to_be_bytes())",
  ],
  S: ["$[S].$one[signum wrapping_abs saturating_abs saturating_neg]()"],
  N: ["$[N].abs_diff($?[N])", "$[N].isqrt()", "$[N].div_ceil($one[1 3 8])"],
  u32: ["$[I].$one[count_ones count_zeros leading_zeros trailing_zeros leading_ones]()"],
  "Option<I>": [
    "$[I].checked_$one[add sub mul div rem div_euclid rem_euclid]($?[I])",
    "$[I].checked_$one[shl shr pow]($one[0 1 7 8 32 127])",
    "$[I].checked_neg()",
  ],
  "Option<u32>": ["$[I].checked_$one[ilog2 ilog10]()"],
  "Option<N>": ["$[N].checked_next_power_of_two()"],
  "Pair<I, bool>": ["$[I].overflowing_$one[add sub mul]($?[I])", "$[I].overflowing_neg()"],
  bool: ["($[I] $one[< <= == != >= >] $[I])", "$[N].is_power_of_two()"],
  statement: ["$mut[I] $one[^= |= &=] $[I];", "$mut[I] $one[>>= <<= /= %=] $one[1 3 7];"],
};

export const casts: Table = {
  I: [
    "($[J] as $type[I])",
    "($[J] as $one[i8 u8 i16 u32 i64 u128 f32 f64] as $type[I])",
    "($[F] as $type[I])",
    "($bare[F] as $type[I])",
    "($[bool] as $type[I])",
    "($[char] as $type[I])",
    "($[Ordering] as $type[I])",
    "(Level::$one[Low Middle High] as $type[I])",
    "(($one[200 70000 -3] $one[+ * - / %] $one[100 7]) as $type[I])",
    "({ let @a = $bare[i32]; @a as $type[I] })",
    "(!$one[0 1 100] as $type[I])",
  ],
  F: ["($[I] as $type[F])", "($[G] as $type[F])", "$type[F]::from($[i16])"],
  char: ["($[I] as u8 as char)"],
  i128: ["i128::from($[I] as $one[u8 i32 u64])"],
  "Option<I>": ["$type[I]::try_from($[J]).ok()"],
  "Option<char>": ["char::from_u32($[I] as u32)"],
};

/** Rust leaves open the sign of a NaN, and which zero `min` gives. No form shows either. */
export const floating: Table = {
  F: [
    "($[F] $one[+ - * / %] $[F])",
    "($[F] $one[+ -] $[F] $one[* /] $bare[F])",
    "(-$[F])",
    "$[F].$one[abs floor ceil round round_ties_even trunc fract sqrt recip signum]()",
    "$[F].$one[div_euclid rem_euclid]($?[F])",
    "$[F].mul_add($?[F], $?[F])",
    "$[F].$one[min max](1.5)",
    "$[F].clamp(-1.0, 300.0)",
    "$[Iter<F>].$one[sum product]::<$type[F]>()",
  ],
  bool: ["($[F] $one[< <= == != >= >] $[F])", "$[F].is_$one[nan finite infinite normal]()"],
  "Option<Ordering>": ["$[F].partial_cmp(&$[F])"],
  "Option<F>": ["$[Str].parse::<$type[F]>().ok()", "$[G].to_string().parse::<$type[F]>().ok()"],
  statement: ["$mut[F] $one[+= -= *= /= %=] $[F];"],
};

export const panics: Table = {
  I: [
    "($[I] $one[+ - * / %] $[I])",
    "($[I] $one[<< >>] $[J])",
    "$[I].pow($one[2 3 9])",
    "$[Iter<I>].$one[sum product]::<$type[I]>()",
  ],
  S: ["(-{ $[S] })", "$[S].abs()"],
  T: [
    "$[Option<T>].unwrap()",
    '$[Result<T, U>].expect("no value")',
    "$&[Vec<T>][$one[0 1 3]].clone()",
    "$mut[Vec<T>].$one[remove swap_remove]($one[0 1 3])",
    '(if $[bool] { $[T] } else { panic!("at {:?}", $[U]) })',
  ],
  Str: ["(&$[Str][$one[..1 1.. 2..3 ..=2]])"],
  statement: [
    "$mut[I] $one[+= -= *= /= %=] $[I];",
    'assert!($[bool], "refuted");',
    "assert_ne!($&[T], $&[T]);",
    "$mut[Vec<T>][$one[0 2]] = $?[T];",
  ],
};
