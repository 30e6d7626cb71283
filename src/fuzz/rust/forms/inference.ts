import type { Table } from "../form.js";

/** Expressions that take their type from their context. */
export const inferred: Table = {
  I: ["$bare[I]", "$bare[I]", "($bare[I] $one[& | ^] $bare[I])", "(!$bare[I] >> $one[1 5u8 7i64])"],
  F: ["$bare[F]", "($bare[F] $one[+ * /] $bare[F])"],
  D: ["Default::default()"],
  String: ["$[Str].into()"],
  "Option<T>": ["None", "Some($?[T])"],
  "Result<T, U>": ["Ok($?[T])", "Err($?[U])"],
  "Pair<T, U>": ["($?[T], $?[U])"],
  "Box<T>": ["Box::new($?[T])"],
  "Vec<T>": ["Vec::new()", "vec![$?[T], $?[T]]", "$[Iter<T>].collect()"],
};

/** Programs in which a later use, or the lack of one, decides a type. */
export const inference: Table = {
  I: [
    "($bare[I] $one[& | ^] $[I])",
    "(if $[bool] { $bare[I] } else { $[I] })",
    "either($[bool], $bare[I], $[I])",
    "({ let @f = |@a| @a; let @b = @f($bare[I]); @f($[I]) ^ @b })",
    "({ let @a: $type[I] = $[J].try_into().unwrap_or($bare[I]); @a })",
    "({ let @a: $type[I] = $[Str].parse().unwrap_or_default(); @a })",
    "({ let mut @a = 0; for @b in $[Array<I>] { @a ^= @b; } @a })",
  ],
  T: ["({ let @a: $type[T] = $?[T]; @a })", "({ let @a = $?[T]; either($[bool], @a, $[T]) })"],
  Str: [
    "Width::width(&$one[1 2.0 (1<<2u8) (3+4) -1])",
    "({ let @a = 1; let @b = Width::width(&@a); let _ = @a == $[I]; @b })",
    "({ let @a = 1; let _ = @a as $type[I]; Width::width(&@a) })",
    "({ let @a = 1; let _ = $[I] >> @a; Width::width(&@a) })",
    "({ let @a = 0; let _ = $&[Array<T>][@a]; Width::width(&@a) })",
  ],
  statement: [
    'let @a = $bare[I]; println!("{:x} {}", !@a, @a as $type[J]); let $let[I]: $type[I] = @a;',
    'let @a = $bare[F]; println!("{:?}", @a / 3.0); let $let[F]: $type[F] = @a;',
    'let @a = 1 << 6; println!("{}", @a << 1); let $let[I] = [@a, $[I]][0];',
    'let mut @a = Vec::new(); @a.push($bare[I]); println!("{@a:x?}"); @a.push($[I]);',
    "let mut @a = None; if $[bool] { @a = Some($[T]); } let $let[Option<T>] = @a;",
    'let (@a, @b) = ($bare[I], $bare[J]); println!("{}", !@b); let _: ($type[I], $type[J]) = (@a, @b);',
    'for @a in 0..2 { println!("{}", !@a); let _: $type[I] = @a; }',
    "let @a = $[Iter<T>].collect(); let $let[Vec<T>]: Vec<_> = @a;",
    "let $let[T]: $type[T] = $?[T];",
  ],
};
