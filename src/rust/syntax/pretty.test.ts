import { evaluate } from "../../oracle/evaluate.js";

const program = (statement) => `
  #[derive(PartialEq)]
  struct P { x: i32, y: i32 }
  macro_rules! doubled_is { ($a:expr, $b:expr) => { assert!($a*2==$b.abs() && !($a>0)); }; }
  fn main() {
    let (x, y, v, p) = (1i32, 2i32, vec![1, 2, 3], P { x: 1, y: 2 });
    ${statement}
  }`;

// The messages are those of rustc 1.95.0.
test.each([
  ["assert!(x>y);", "x > y"],
  ["assert!(x+-y*2>=3&&! v . is_empty ( ),);", "x + -y * 2 >= 3 && !v.is_empty()"],
  ["assert!(v.iter()\n        .all(|&n|n%2==0));", "v.iter().all(|&n| n % 2 == 0)"],
  [
    "assert!(v.iter().enumerate().any(move|(i,_):(usize,&i32)|{i>7}));",
    "v.iter().enumerate().any(move |(i, _): (usize, &i32)| { i > 7 })",
  ],
  ["assert!(v[1 .. ]==[1,2,]||v[ ..=1]==[0;2]);", "v[1..] == [1, 2] || v[..=1] == [0; 2]"],
  ["assert!(p==P{x,y:0x10,});", "p == P { x, y: 0x10 }"],
  ["assert!(p==P{x:5,..p});", "p == P { x: 5, ..p }"],
  ["assert!((x as u8 ,)==(b'a',));", "(x as u8,) == (b'a',)"],
  [
    "assert!(v.iter().copied().collect::<Vec<_> >()==Vec::<i32>::new());",
    "v.iter().copied().collect::<Vec<_>>() == Vec::<i32>::new()",
  ],
  ["assert!(* & mut 1_0==( x<<1 ));", "*&mut 1_0 == (x << 1)"],
  ["assert!(matches!(Some(x),None | Some(7)));", "matches!(Some(x),None | Some(7))"],
  ["assert!(v==vec![1,2, 4]);", "v == vec![1,2, 4]"],
  ['assert!("a  {b}"=="\\n");', '"a  {b}" == "\\n"'],
  [
    "assert!((x,y).0>1000000+1000000+1000000+1000000+1000000+1000000+1000000);",
    "(x, y).0 > 1000000 + 1000000 + 1000000 + 1000000 + 1000000 + 1000000 + 1000000",
  ],
  ["doubled_is!(x+y, x-y);", "(x + y) * 2 == (x - y).abs() && !(x + y > 0)"],
  ["doubled_is!(v[0], -y);", "v[0] * 2 == (-y).abs() && !(v[0] > 0)"],
])("`%s` quotes its condition as rustc does", (statement, condition) => {
  const { failure } = evaluate({ name: "a.rs", text: program(statement) });
  expect(failure.message).toBe(`assertion failed: ${condition}`);
});

test("a condition that cannot be quoted is unsupported only if it fails", () => {
  const exitOf = (statement) => evaluate({ name: "a.rs", text: program(statement) }).exit;
  expect(exitOf("assert!(loop { break x > y });")).toBe(69);
  expect(exitOf("assert!(loop { break x < y });")).toBe(0);
  expect(exitOf('assert!(loop { break x > y }, "a message");')).toBe(101);
});
