import type { Table } from "../form.js";

export const closures: Table = {
  T: [
    "(|@a: $type[U]| $fn[T; a: U])($?[U])",
    "twice(|@a: $type[T]| $fn[T; a: T], $?[T])",
    "constant($[T])()",
    "({ let @f = || $move[T]; $block[] @f() })",
    "({ let @f: fn($type[U]) -> $type[T] = |@a| { $item[T; a: U] }; @f($?[U]) })",
    "({ let @a = $[T]; let @f: Box<dyn FnOnce() -> $type[T]> = Box::new(move || @a); @f() })",
    "({ let @f: &dyn Fn(&$type[U]) -> $type[T] = &|@a| $fn[T; a: &U]; @f(&$[U]) })",
  ],
  "Option<T>": ["perhaps($[bool], || $move[T])", "perhaps($[bool], || $fn[T])"],
  "Array<I>": [
    "({ let mut @a = $[I]; let mut @f = move || { @a = @a.wrapping_add(1); @a }; @f(); let mut @g = (@f, 0); [@f(), @g.0(), @a] })",
  ],
  "Pair<Vec<T>, Vec<T>>": [
    "({ let mut @a = $[Vec<T>]; let mut @f = move || { @a.pop(); @a.clone() }; let mut @g = @f.clone(); @f(); (@f(), @g()) })",
  ],
  statement: [
    '{ let @f = move || println!("{:?}", $move[T]); $block[] if $[bool] { @f(); } }',
    "{ let @f = || drop($move[T]); if $[bool] { @f(); } $block[]}",
    "{ let mut @f = |@a| $mut[T] = @a; @f($[T]); @f($?[T]); }",
    "{ let mut @f = || $mut[Vec<T>].push($fn[T]); @f(); @f(); }",
    'let @a = $[Pair<T, U>]; { let @f = $one[move|| ||] { let @b = @a.1; }; println!("made"); }',
    'let @a = $[T]; { let @f = move || { let _ = @a; }; @f(); } println!("called");',
  ],
};

export const traits: Table = {
  T: [
    "({ struct @S($type[T]); impl std::ops::Add<$type[U]> for @S { type Output = $type[T]; fn add(self, @b: $type[U]) -> $type[T] { let @a = self.0; $item[T; a: T; b: U] } } @S($?[T]) + $[U] })",
    "({ struct @S($type[T]); impl From<$type[U]> for @S { fn from(@a: $type[U]) -> Self { fn @f(@a: $type[U]) -> $type[T] { $item[T; a: U] } @S(@f(@a)) } } let @b: @S = $[U].into(); @b.0 })",
    '({ struct @S<A>(A); impl<A> std::ops::Deref for @S<A> { type Target = A; fn deref(&self) -> &A { println!("deref"); &self.0 } } <$type[T]>::clone(&@S($[T])) })',
    "({ trait @R { type Out; fn make(self) -> Self::Out; } impl @R for $type[U] { type Out = $type[T]; fn make(self) -> $type[T] { let @a = self; $item[T; a: U] } } fn @f<A: @R>(a: A) -> A::Out { a.make() } @f($[U]) })",
  ],
  K: ["std::cmp::$one[min max]($[K], $?[K])", "std::cmp::max(Reverse($[K]), Reverse($?[K])).0"],
  D: ["<$type[D]>::default()"],
  usize: ["({ fn @f<A, const N: usize>(_: [A; N]) -> usize { N * 2 } @f($[Array<T>]) })"],
  "Option<Ordering>": ["PartialOrd::partial_cmp(&$&[T], &$&[T])"],
  String: [
    "Describe::describe(&$&[Option<T>])",
    "Describe::describe(&($[T], ($[U], $[Option<T>])))",
    '({ trait @R: Debug { fn text(&self) -> String { format!("<{self:?}>") } } impl<A: Debug> @R for Vec<A> {} impl @R for bool { fn text(&self) -> String { self.to_string() } } let @a: [Box<dyn @R>; 2] = [Box::new($[Vec<T>]), Box::new($[bool])]; @a[0].text() + &@a[1].text() })',
  ],
  "Iter<T>": [
    '({ struct @S<A>(Vec<A>); impl<A> Iterator for @S<A> { type Item = A; fn next(&mut self) -> Option<A> { println!("next"); self.0.pop() } } @S($[Vec<T>]) })',
  ],
  statement: [
    'struct @S<A: Debug>(A, Loud); impl<A: Debug> Drop for @S<A> { fn drop(&mut self) { println!("end {:?}", self.0); } } let @a = @S($[T], $[Loud]);',
  ],
};
