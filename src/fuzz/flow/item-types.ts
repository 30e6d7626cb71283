/**
 * The Rust types that a flow's keys and values can have. Each stands for the numbers below 100, in
 * their order. So a sketch means the same whatever its types are, and only its text changes.
 */
export interface ItemType {
  readonly rust: string;
  readonly declaration?: string;
  /** The value for `n: u32`. */
  readonly encode: string;
  /** The number for `x`, which is a reference to a value. */
  readonly decode: string;
}

const derive = "#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]";

function bothEnds(rust: string): ItemType {
  return {
    rust,
    encode: `if n < 50 { ${rust}::MIN + n as ${rust} } else { ${rust}::MAX - (99 - n) as ${rust} }`,
    decode: `if *x < 50 { (*x - ${rust}::MIN) as u32 } else { 99 - (${rust}::MAX - *x) as u32 }`,
  };
}

export const itemTypes: Readonly<Record<string, ItemType>> = {
  u8: bothEnds("u8"),
  i32: bothEnds("i32"),
  i64: bothEnds("i64"),
  u64: bothEnds("u64"),
  // All have the same low 32 bits, and a double holds each.
  "wide i64": {
    rust: "i64",
    encode: "(n as i64 - 50) * 4294967296",
    decode: "(*x / 4294967296 + 50) as u32",
  },
  // UTF-16 puts the last two in the other order.
  string: {
    rust: "String",
    encode:
      'match n { 0 => "".into(), 1 => "Z \\"".into(), 98 => "～".into(), 99 => "😀".into(), _ => format!("n{}", n + 100) }',
    decode:
      'match x.as_str() { "" => 0, "Z \\"" => 1, "～" => 98, "😀" => 99, s => s[1..].parse::<u32>().unwrap() - 100 }',
  },
  option: {
    rust: "Option<u32>",
    encode: "if n == 0 { None } else { Some(n - 1) }",
    decode: "match x { None => 0, Some(n) => *n + 1 }",
  },
  vector: {
    rust: "Vec<u32>",
    encode: "if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }",
    decode: "if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }",
  },
  struct: {
    rust: "Seat",
    declaration: `${derive}\nstruct Seat { row: i32, left: bool }`,
    encode: "Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }",
    decode: "(x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }",
  },
  enum: {
    rust: "Shape",
    declaration: `${derive}\nenum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }`,
    encode:
      "match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }",
    decode:
      "match x { Shape::Dot => 0, Shape::Line(n) => *n, Shape::Area { w, h } => *w * 10 + *h }",
  },
};
