import type { Table } from "../form.js";

/** These matter for `Loud`, which prints when it is cloned or dropped. */
export const drops: Table = {
  T: [
    "($[T], $[U]).0",
    "($[U], $[T]).1",
    "either($[bool], $[T], $?[T])",
    "$[T].clone()",
    "std::mem::replace(&mut $mut[T], $?[T])",
    "({ let @a = $[U]; let @b = $[T]; @b })",
    "({ let @a = $[U]; ($&[T].clone(), &@a).0 })",
    "(Two { left: $[T], ..$[Two<T, U>] }).left",
    "({ fn @f(_: $type[U], (@a, _): ($type[T], Loud), _b: Loud) -> $type[T] { @a } @f($?[U], $[Pair<T, Loud>], $[Loud]) })",
  ],
  D: ["std::mem::take(&mut $mut[D])"],
  u32: ["$&[Loud].0"],
  bool: ["($&[T] $one[== < >=] $&[T])", "($[Loud].0 > 9 $one[&& ||] $[Loud].0 % 2 == 0)"],
  statement: [
    "$one[drop std::mem::forget note]($[T]);",
    "$[T];",
    "let _ = $[T];",
    "_ = $[T];",
    "let $let[T] = $move[T];",
    "if $[bool] { drop($move[T]); }",
    "let ($let[T], _) = $[Pair<T, U>];",
    "let (_, $let[U]) = $move[Pair<T, U>];",
    'let @a = &$[Pair<T, U>].1.clone(); println!("held");',
    'let @a = (&Loud(@#), Some(&Loud(@# + 500)).is_some()); println!("held");',
    'let @a = $[T]; let @a = $[U]; println!("shadowed");',
    'let @a; let @b = $[U]; if $[bool] { @a = $[T]; println!("{@a:?}"); }',
    "std::mem::swap(&mut $mut[T], &mut { $[T] });",
    "($mut[T], _) = ($[T], $[U]);",
    "{ let @a = &mut $mut[T]; *@a = $?[T]; }",
    "if $[Loud].0 % 2 == 0 {$block[]} else {$block[]}",
    "match $[Loud].0 % 2 { 0 => {$block[]} _ => {} }",
    "if let 0 = $[Loud].0 % 2 {$block[]} else {$block[]}",
    "{$block[]}",
  ],
};

export const pointers: Table = {
  T: [
    "({ *$[Box<T>] })",
    "Rc::unwrap_or_clone($[Rc<T>])",
    "({ let @a = RefCell::new($[T]); let @b = @a.replace($?[T]); *@a.borrow_mut() = @b; @a.into_inner() })",
    "({ let @a = Cell::new($[T]); @a.set($?[T]); @a.replace($?[T]) })",
  ],
  "Option<T>": [
    "Rc::into_inner($[Rc<T>])",
    "Rc::try_unwrap($[Rc<T>]).ok()",
    "({ let @a = Rc::downgrade(&$&[Rc<T>]); @a.upgrade().map(|@b| (*@b).clone()) })",
  ],
  "Rc<T>": ["Rc::clone(&$&[Rc<T>])"],
  usize: ["Rc::strong_count(&$&[Rc<T>])"],
  bool: [
    "Rc::ptr_eq(&$&[Rc<T>], &$&[Rc<T>])",
    "Rc::get_mut(&mut $mut[Rc<T>]).is_some()",
    "({ let @a = RefCell::new($[T]); let $one[_ _guard] = @a.borrow(); @a.try_borrow_mut().is_ok() })",
  ],
  statement: [
    "*Rc::make_mut(&mut $mut[Rc<T>]) = $?[T];",
    "*$mut[Box<T>] = $?[T];",
    "let @a: $one[Box Rc]<dyn Debug> = From::from(Box::new($[T]) as Box<dyn Debug>);",
  ],
};
