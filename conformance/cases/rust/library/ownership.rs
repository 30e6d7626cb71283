// Ownership through futures, the library's containers, and lazy statics.
use std::cell::{Cell, LazyCell, OnceCell, RefCell};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt::Display;
use std::rc::{Rc, Weak};
use std::sync::LazyLock;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct D(u8);
impl Drop for D {
    fn drop(&mut self) {
        print!("~{} ", self.0);
    }
}
impl Display for D {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "d{}", self.0)
    }
}
impl std::ops::Add for D {
    type Output = D;
    fn add(self, other: D) -> D {
        D(self.0 + other.0)
    }
}
struct Node {
    id: D,
    parent: RefCell<Weak<Node>>,
    children: RefCell<Vec<Rc<Node>>>,
}
enum List {
    Cons(D, Box<List>),
    Nil,
}
struct Defer<F: FnMut()>(F);
impl<F: FnMut()> Drop for Defer<F> {
    fn drop(&mut self) {
        (self.0)()
    }
}
#[derive(Clone, Default)]
struct Shared {
    log: Rc<RefCell<Vec<u8>>>,
}
trait Named {
    fn name(&self) -> String;
}
impl Named for u8 {
    fn name(&self) -> String {
        format!("u{self}")
    }
}
impl Named for Vec<D> {
    fn name(&self) -> String {
        "list".into()
    }
}

static TABLE: LazyLock<HashMap<u8, u8>> = LazyLock::new(|| {
    print!("init ");
    HashMap::from([(1, 2)])
});
thread_local! {
    static COUNT: Cell<u32> = const { Cell::new(1) };
    pub static ITEMS: RefCell<Vec<D>> = RefCell::new(vec![D(90)]);
}
thread_local!(static NAME: String = "main".to_string());

fn lend(d: &D) -> impl Display + '_ {
    d
}
fn own() -> impl Iterator<Item = D> {
    vec![D(1), D(2), D(3)].into_iter()
}
fn parse(d: D, text: &str) -> Result<D, Box<dyn std::error::Error>> {
    let n: u8 = text.parse()?;
    Ok(d + D(n))
}
fn twice<F: FnMut() -> u8 + Copy>(f: F) -> u8 {
    let (mut a, mut b) = (f, f);
    a() + b()
}
fn case(name: &str, f: fn()) {
    print!("{name}: ");
    f();
    println!();
}

fn main() {
    case("tree", || {
        let leaf = Rc::new(Node {
            id: D(1),
            parent: RefCell::default(),
            children: RefCell::default(),
        });
        {
            let root = Rc::new_cyclic(|me| {
                *leaf.parent.borrow_mut() = me.clone();
                Node {
                    id: D(2),
                    parent: Weak::new().into(),
                    children: vec![Rc::clone(&leaf)].into(),
                }
            });
            print!(
                "{} {} {} ",
                leaf.parent.borrow().upgrade().unwrap().id,
                Rc::strong_count(&leaf),
                Rc::weak_count(&root)
            );
        }
        print!(
            "{} {} ",
            leaf.parent.borrow().upgrade().is_none(),
            Rc::strong_count(&leaf)
        );
    });
    case("list", || {
        let mut l = List::Cons(D(1), Box::new(List::Cons(D(2), Box::new(List::Nil))));
        while let List::Cons(_d, rest) = l {
            l = *rest;
            print!("step ");
        }
    });
    case("defer", || {
        let mut n = 0;
        {
            let _g = Defer(|| n += 1);
        }
        print!("{n} ");
    });
    case("derived", || {
        let a = Shared::default();
        let v = vec![a.clone(); 3];
        let w = v.clone();
        print!("{} ", Rc::strong_count(&a.log));
        drop(v);
        let o = w.first().cloned();
        let n = w.into_iter().filter(|_| false).count();
        print!("{n} {} ", Rc::strong_count(&a.log));
    });
    case("keys", || {
        let k: Rc<str> = Rc::from("k");
        let mut m = HashMap::new();
        m.insert(k.clone(), 1);
        let s: HashSet<Rc<String>> = [Rc::new("s".to_string())].into();
        let b = BTreeMap::from([(k.clone(), 2)]);
        print!(
            "{:?} {:?} {} {:?} {} ",
            m.get("k"),
            m.get(&k),
            s.contains(&"s".to_string()),
            b.get("k"),
            Rc::strong_count(&k)
        );
    });
    case("hidden", || {
        let d = D(7);
        print!("{} ", lend(&d));
        let mut i = own();
        i.next();
        let r: Rc<dyn Named> = Rc::new(5u8);
        let s = r.clone();
        let b: Box<dyn Named> = Box::new(vec![D(8)]);
        let l: Box<dyn Display> = Box::new(&d);
        print!("{} {} {} {l} ", s.name(), Rc::strong_count(&r), b.name());
    });
    case("errors", || {
        print!("{} ", parse(D(1), "x").is_err());
        print!("{} ", parse(D(2), "3").unwrap());
    });
    case("iterators", || {
        for d in vec![D(1), D(2), D(3)] {
            if d.0 == 2 {
                break;
            }
        }
        let v = vec![D(4), D(5)];
        for _ in &v {}
        for (i, _) in v.into_iter().enumerate() {
            print!("{i} ");
        }
        let k = D(6);
        let it = (0..2).map(move |n| n + k.0);
        print!("{} ", it.sum::<u8>());
        print!("end ");
    });
    case("copies", || {
        let mut n = 0;
        print!(
            "{} ",
            twice(move || {
                n += 1;
                n
            })
        );
        let f: Rc<dyn Fn() -> u8> = {
            let d = D(1);
            Rc::new(move || d.0)
        };
        let g = f.clone();
        drop(f);
        print!("{} ", g());
        let fs: Vec<Box<dyn FnOnce() -> D>> = (2..4)
            .map(|n| {
                let d = D(n);
                Box::new(move || d) as Box<dyn FnOnce() -> D>
            })
            .collect();
        for f in fs {
            f();
        }
    });
    case("lazy", || {
        print!("{} {} ", TABLE[&1], TABLE.len());
        let d = D(1);
        let l = LazyCell::new(move || D(d.0 + 1));
        print!("{l:?} ");
        print!("{} {l:?} ", *l);
        let o = OnceCell::new();
        o.get_or_init(|| D(3));
        let _ = o.set(D(4));
    });
    case("locals", || {
        COUNT.set(COUNT.get() + 1);
        COUNT.with(|c| print!("{} ", c.get()));
        ITEMS.with_borrow_mut(|v| v.push(D(91)));
        NAME.with(|n| print!("{n} "));
    });
}
