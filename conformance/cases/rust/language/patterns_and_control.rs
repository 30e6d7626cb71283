// Patterns, binding modes, jumps, closures and places.
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Debug, Clone, PartialEq)]
enum Expr {
    Num(i64),
    Add(Box<Expr>, Box<Expr>),
    Neg { inner: Box<Expr> },
}
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Low = 1,
    Mid,
    High = 1 << 4,
}
const LIMIT: i32 = 10;
static NAMES: [&str; 2] = ["zero", "one"];

mod tree {
    #[derive(Debug, Default)]
    pub struct Node {
        pub key: i32,
        pub left: Option<Box<Node>>,
        pub right: Option<Box<Node>>,
    }
    pub fn insert(mut at: &mut Option<Box<Node>>, key: i32) {
        while let Some(node) = at {
            at = if key < node.key { &mut node.left } else { &mut node.right };
        }
        *at = Some(Box::new(Node { key, ..Default::default() }));
    }
    pub mod walk {
        use super::*;
        pub fn keys(node: &Option<Box<Node>>, out: &mut Vec<i32>) {
            let Some(node) = node else { return };
            keys(&node.left, out);
            out.push(node.key * crate::LIMIT);
            keys(&node.right, out);
        }
    }
}

fn eval(expr: &Expr) -> i64 {
    use Expr::*;
    match expr {
        Num(n) => *n,
        Add(a, b) => eval(a) + eval(b),
        Neg { inner } => -eval(inner),
    }
}
fn double(expr: &mut Expr) {
    match expr {
        Expr::Num(n) => *n *= 2,
        Expr::Add(a, b) => {
            double(a);
            double(b)
        }
        Expr::Neg { inner } => double(inner),
    }
}
fn classify(n: i32) -> &'static str {
    match n {
        i32::MIN..=-1 => "negative",
        small @ (0 | 1) => NAMES[small as usize],
        LIMIT => "limit",
        n if n % 2 == 0 => "even",
        _ => "odd",
    }
}
fn ends(items: &[u8]) -> String {
    match items {
        [] => "none".into(),
        [one] => format!("just {one}"),
        [first, middle @ .., last] => format!("{first}..{last} around {middle:?}"),
    }
}
fn counter() -> impl FnMut() -> u32 {
    let mut count = 0;
    move || {
        count += 1;
        count
    }
}
fn sum(text: &str) -> Result<i32, Box<dyn std::error::Error>> {
    let mut total = 0;
    for word in text.split(' ') {
        total += word.parse::<i32>()?;
    }
    if total < 0 {
        return Err("negative".into());
    }
    Ok(total)
}

fn main() {
    let mut expr =
        Expr::Add(Box::new(Expr::Num(2)), Box::new(Expr::Neg { inner: Box::new(Expr::Num(7)) }));
    let before = expr.clone();
    double(&mut expr);
    println!("{} {} {}", eval(&before), eval(&expr), before == expr);
    println!("{:?}", [-4, 1, 10, 12, 13].map(classify));
    println!("{} | {} | {}", ends(&[]), ends(&[1]), ends(b"abcd"));
    println!("{} {} {}", Level::Mid as u8, Level::High as i32, Level::Low < Level::High);

    let mut root = None;
    for key in [5, 2, 8, 3] {
        tree::insert(&mut root, key);
    }
    let mut keys = vec![];
    tree::walk::keys(&root, &mut keys);
    println!("{keys:?}");

    let found = 'outer: loop {
        for a in 1.. {
            for b in 1..a {
                if (a + b) % 2 == 0 {
                    continue;
                }
                if a * b == 12 {
                    break 'outer (a, b);
                }
            }
        }
    };
    let (mut a, mut b) = found;
    (a, b) = (b, a + b);
    let size = 'size: {
        if a > 5 {
            break 'size "big";
        }
        "small"
    };
    println!("{a} {b} {size}");

    let mut pair = (1, [2, 3]);
    let copy = pair;
    let (ref mut head, [_, ref mut tail]) = pair;
    std::mem::swap(head, tail);
    println!("{pair:?} {copy:?}");

    let (mut first, mut second) = (counter(), counter());
    println!("{} {} {}", first(), first(), second());
    let mut total = 0;
    let mut moved = move || {
        total += 1;
        total
    };
    moved();
    let mut add = |n| total += n;
    add(5);
    [1, 2].into_iter().for_each(&mut add);
    println!("{total} {}", moved());
    let mut name = String::from("old");
    let give = || name;
    name = String::from("new");
    println!("{} {name}", give());

    let late;
    if let Some(&[x, y]) = Some(&[1, 2])
        && x < y
    {
        late = x
    } else {
        late = 0
    }
    println!("{late} {}", matches!(Some('q'), Some('a'..='z' | '_')));
    println!("{:?} {}", sum("1 2").ok(), sum("1 x").unwrap_err());
    let owned = String::from("s");
    let text = if late == 1 { &owned } else { "t" };
    let mut rows = vec![vec![0; 2]; 2];
    rows[1][0] = 3;
    let mut ages: HashMap<String, Vec<u8>> = HashMap::new();
    ages.entry(text.to_string()).or_insert_with(Vec::new).push(rows[1][0]);
    println!("{:?} {:?} {:>w$} {:.*}", ages["s"], rows, text, 2, 1.0f32 / 3.0, w = 4);

    let cell = Rc::new(RefCell::new(vec![1]));
    let other = cell.clone();
    let length = cell.borrow().len();
    other.borrow_mut().push(length);
    {
        let mut guard = cell.borrow_mut();
        guard.push(9);
        guard[0] = 4;
    }
    let guard = cell.borrow();
    println!("{:?} {}", guard, other.try_borrow_mut().is_err());
    drop(guard);
    if cell.borrow().len() > 1 {
        cell.borrow_mut().pop();
    }
    for n in cell.borrow().iter() {
        print!("{n} ");
    }
    cell.borrow_mut().clear();
    let _held = cell.borrow();
    println!("before");
    other.borrow_mut().push(1);
    println!("not reached");
}
