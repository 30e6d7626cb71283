/** The items that forms refer to. A program holds only those that it names. */

const derives = "#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]";

const imports = {
  cell: ["Cell", "RefCell"],
  cmp: ["Ordering", "Reverse"],
  collections: ["BinaryHeap", "BTreeMap", "BTreeSet", "HashMap", "HashSet", "VecDeque"],
  fmt: ["Debug"],
  rc: ["Rc"],
};

/** An item names only those before it. */
const items: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    Object.entries(imports).flatMap(([module, names]) =>
      names.map((name) => [name, `use std::${module}::${name};`]),
    ),
  ),
  Loud: `#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Loud(u32);
impl Clone for Loud {
    fn clone(&self) -> Self { println!("clone {}", self.0); Loud(self.0 + 1000) }
}
impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0); }
}`,
  Two: `${derives}
struct Two<A, B> { left: A, right: B }`,
  Shape: `${derives}
enum Shape<T> { #[default] Empty, One(T), Both { first: T, second: T } }`,
  Level: `#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Level { Low = -2, Middle, High = 300 }`,
  note: `fn note<T: Debug>(value: T) -> T { println!("note {value:?}"); value }`,
  either: `fn either<T>(left: bool, a: T, b: T) -> T { if left { a } else { b } }`,
  twice: `fn twice<T>(mut f: impl FnMut(T) -> T, value: T) -> T { let once = f(value); f(once) }`,
  perhaps: `fn perhaps<T, F: FnOnce() -> T>(call: bool, f: F) -> Option<T> {
    if call { Some(f()) } else { None }
}`,
  constant: `fn constant<T: Clone>(value: T) -> impl Fn() -> T { move || value.clone() }`,
  Describe: `trait Describe {
    const RANK: u8 = 0;
    fn name(&self) -> String;
    fn describe(&self) -> String { format!("{} of rank {}", self.name(), Self::RANK) }
}
impl<T: Debug> Describe for Option<T> {
    fn name(&self) -> String { format!("option {self:?}") }
}
impl<T: Debug, U: Describe> Describe for (T, U) {
    const RANK: u8 = U::RANK + 1;
    fn name(&self) -> String { format!("{:?} and {}", self.0, self.1.describe()) }
}`,
  Width: `trait Width { fn width(&self) -> &'static str; }
macro_rules! widths {
    ($($t:ty),*) => { $(impl Width for $t { fn width(&self) -> &'static str { stringify!($t) } })* };
}
widths!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64);`,
};

export function preludeFor(main: string): string {
  const needed = Object.entries(items).reduceRight(
    (text, [name, item]) => (new RegExp(`\\b${name}\\b`).test(text) ? `${item}\n${text}` : text),
    main,
  );
  return needed.slice(0, -main.length);
}
