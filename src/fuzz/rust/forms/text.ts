import type { Table } from "../form.js";

const pattern = `$one['a' ',' "X" "aa" "" char::is_alphabetic]`;
const splitter = "$one[split rsplit split_terminator split_inclusive matches]";

export const strings: Table = {
  String: [
    "$[P].to_string()",
    "$[Str].to_$one[uppercase lowercase ascii_uppercase owned]()",
    `$&[String].replace(${pattern}, $[Str])`,
    `$&[String].replacen(${pattern}, $[Str], 2)`,
    "$[Str].repeat($one[0 2])",
    "($[String] + $[Str])",
    "$[Vec<String>].join($[Str])",
    "$[Iter<char>].collect::<String>()",
    "$[char].$one[to_uppercase to_lowercase escape_debug escape_default]().to_string()",
    'format!("{:?}", $&[String].parse::<$type[I]>())',
  ],
  Str: [
    "$[Str].$one[trim trim_start trim_end]()",
    `$[Str].trim_$one[start end]_matches($one['a' "X" char::is_numeric])`,
  ],
  "Option<Str>": [
    "$[Str].get($one[..1 1.. 1..3 2..=2])",
    `$[Str].strip_$one[prefix suffix](${pattern})`,
  ],
  "Option<Pair<Str, Str>>": [`$[Str].$one[split_once rsplit_once](${pattern})`],
  "Iter<Str>": [
    `$[Str].${splitter}(${pattern})`,
    `$[Str].$one[splitn rsplitn](2, ${pattern})`,
    "$[Str].$one[lines split_whitespace]()",
  ],
  "Iter<char>": ["$[Str].chars()", "$[Str].chars().rev()"],
  "Iter<Pair<usize, char>>": ["$[Str].char_indices()"],
  "Iter<u8>": ["$[Str].bytes()"],
  char: ["$[char].to_ascii_$one[uppercase lowercase]()"],
  usize: ["$&[String].len()", "$[char].len_utf8()"],
  "Option<usize>": [`$&[String].$one[find rfind](${pattern})`],
  "Option<u32>": ["$[char].to_digit($one[10 16 36])"],
  "Option<I>": ["$type[I]::from_str_radix($[Str], $one[2 10 16 36]).ok()"],
  "Option<char>": ["$mut[String].pop()"],
  bool: [
    `$&[String].$one[contains starts_with ends_with](${pattern})`,
    "$[char].is_$one[alphabetic numeric whitespace uppercase control ascii_punctuation]()",
    "($[Str] $one[< == >=] $[Str])",
  ],
  statement: [
    "$mut[String].push($?[char]);",
    "$mut[String] += $[Str];",
    "$mut[String].insert_str(0, $[Str]);",
    "$mut[String].retain(|@a| $fn[bool; a: char]);",
  ],
};

const padding = "$one[< ^ > *< é^ 0> + 0 +0 # #0]$one[1 6 11]";

export const formatting: Table = {
  String: [
    `format!("{:${padding}}|", $&[P])`,
    `format!("{:${padding}.$one[0 1 3]}|", $&[P])`,
    `format!("{:${padding}$one[x X b o e ? x?]}|", $[I])`,
    `format!("{:${padding}$one[.0 .1 .2 .20 e .2e .0E ? .1?]}|", $[F])`,
    `format!("{:${padding}$one[? .1? x?]}|", $&[T])`,
    'format!("{:#?}", $&[T])',
    'format!("{0} {0:?} {0:e}", $[F])',
    'format!("{1:?} {{{0:?}}} {x:?}", $[T], $[U], x = $[T])',
    'format!("{:>2$.*}|", 2, $[F], 7)',
    '({ let (@a, @w) = ($[P], $one[0 5 9]); format!("{@a:^@w$}|{@a:.@w$}") })',
    `({ struct @S<A>(A); impl<A: std::fmt::Display> std::fmt::Display for @S<A> { fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { self.0.fmt(f)?; write!(f, "/{}/", self.0)?; f.pad("end") } } format!("{:${padding}}", @S($[P])) })`,
  ],
  statement: ['{ use std::fmt::Write; write!($mut[String], "{:?}", $fn[T]).unwrap(); }'],
};
