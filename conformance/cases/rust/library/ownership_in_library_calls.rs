use std::cell::{OnceCell, RefCell};
use std::collections::*;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::{Arc, Mutex, mpsc};

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
impl Clone for Loud {
    fn clone(&self) -> Loud {
        println!("clone {}", self.0);
        Loud(self.0 + 1000)
    }
}
impl Default for Loud {
    fn default() -> Loud {
        Loud(0)
    }
}
impl std::fmt::Display for Loud {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "#{}", self.0)
    }
}
impl std::error::Error for Loud {}
fn louds(from: u32, to: u32) -> Vec<Loud> {
    (from..to).map(Loud).collect()
}
fn check(it: Loud) -> Result<Loud, Box<dyn std::error::Error>> {
    if it.0 % 3 == 0 { Err(it)? } else { Ok(it) }
}
fn chain(a: Loud) -> impl FnOnce(Loud) -> Box<dyn FnOnce() -> u32> {
    move |b| {
        Box::new(move || {
            let b = b;
            a.0 + b.0
        })
    }
}
fn compose<A, B, C>(f: impl FnOnce(A) -> B, g: impl FnOnce(B) -> C) -> impl FnOnce(A) -> C {
    move |a| g(f(a))
}
fn pick(a: Loud, b: Loud, _: Loud, first: bool) -> Loud {
    if first {
        return a;
    }
    let _c = Loud(99);
    b
}
#[derive(Default, Clone, Debug)]
struct Builder {
    name: Option<Loud>,
    parts: Vec<Loud>,
    base: Loud,
}
impl Builder {
    fn name(mut self, n: Loud) -> Self {
        self.name = Some(n);
        self
    }
    fn part(mut self, n: Loud) -> Self {
        self.parts.push(n);
        self
    }
    fn build(self) -> Option<Vec<Loud>> {
        self.name?;
        Some(self.parts)
    }
}
fn id<T>(t: T) -> T {
    t
}
fn main() {
    println!("-- results");
    {
        let r: Result<Vec<_>, _> = louds(1, 6).into_iter().map(check).collect();
        println!("{}", r.unwrap_err());
    }
    println!("-- partition");
    {
        let (a, b): (Vec<_>, Vec<_>) = louds(1, 5).into_iter().map(check).partition(Result::is_ok);
        println!("{} {}", a.len(), b.len());
    }
    println!("-- curry");
    {
        println!("{}", chain(Loud(1))(Loud(2))());
        let (x, y) = (Loud(3), Loud(4));
        let h = compose(
            move |n: u32| {
                let _ = &x;
                n + x.0
            },
            move |n| {
                println!("g {y}");
                n
            },
        );
        println!("{}", h(1));
    }
    println!("-- pick");
    {
        pick(Loud(1), Loud(2), Loud(3), true);
        pick(Loud(4), Loud(5), Loud(6), false);
    }
    println!("-- builder");
    {
        let b = Builder::default().name(Loud(1)).part(Loud(2)).name(Loud(3));
        let c = b.clone();
        println!("{:?}", b.build());
        let mut d = Builder::default();
        d.clone_from(&c);
    }
    println!("-- mutex");
    {
        let m = Arc::new(Mutex::new(louds(1, 3)));
        let m2 = m.clone();
        let _ = catch_unwind(move || {
            let mut g = m2.lock().unwrap();
            let _x = g.pop();
            panic!()
        });
        let v = Arc::try_unwrap(m)
            .unwrap()
            .into_inner()
            .unwrap_or_else(|e| e.into_inner());
        println!("{v:?}");
    }
    println!("-- channel");
    {
        let (tx, rx) = mpsc::channel();
        for l in louds(1, 4) {
            tx.send(l).unwrap();
        }
        rx.recv().unwrap();
        drop(rx);
        println!("{}", tx.send(Loud(4)).is_err());
    }
    println!("-- sets");
    {
        let mut s = BTreeSet::new();
        s.insert(Loud(1));
        s.insert(Loud(1));
        s.replace(Loud(1));
        s.take(&Loud(2));
        let mut h = HashMap::new();
        h.insert(Loud(5), Loud(6));
        h.insert(Loud(5), Loud(7));
        if let hash_map::Entry::Occupied(mut e) = h.entry(Loud(5)) {
            e.insert(Loud(8));
            e.remove();
        }
        println!("end");
    }
    println!("-- heap");
    {
        let mut h: BinaryHeap<_> = louds(1, 5).into();
        h.pop();
        h.retain(|l| l.0 != 2);
        println!("{:?}", h.into_sorted_vec());
    }
    println!("-- cow rc");
    {
        let mut a = Rc::new(Loud(1));
        let b = a.clone();
        Rc::make_mut(&mut a).0 += 1;
        drop(b);
        let c = OnceCell::new();
        c.set(Loud(2));
        c.set(Loud(3));
        let r = RefCell::new(Loud(4));
        r.replace_with(|o| Loud(o.0 + 1));
        r.take();
    }
    println!("-- adapters");
    {
        let best = louds(1, 5).into_iter().max_by_key(|l| l.0 % 3);
        println!("{best:?}");
        let z: Vec<_> = louds(10, 13).into_iter().zip(louds(20, 22)).collect();
        println!("{}", z.len());
        let r = louds(30, 33).into_iter().reduce(|a, _| a);
        let mut p = louds(40, 43).into_iter().peekable();
        p.peek();
    }
    println!("-- loops");
    {
        let found = 'a: loop {
            let _g = Loud(1);
            for l in louds(2, 6) {
                let _h = Loud(l.0 * 10);
                if l.0 == 2 {
                    continue;
                }
                if l.0 == 3 {
                    break 'a l;
                }
            }
        };
        let Some(x) = Some(found).filter(|l| l.0 > 5) else {
            println!("none");
            (_, _) = (Loud(7), Loud(8));
            return rest();
        };
    }
}
fn rest() {
    println!("-- retain panics");
    {
        let mut v = louds(1, 6);
        let _ = catch_unwind(AssertUnwindSafe(|| {
            v.retain(|l| {
                assert!(l.0 != 4);
                l.0 != 2
            })
        }));
        println!("{v:?}");
    }
    println!("-- vec macro");
    {
        let v = vec![Loud(1); 3];
        let e = vec![Loud(2); 0];
        let mut w = v.concat_free();
        w.dedup();
        println!("{w:?}");
    }
    println!("-- closure in struct");
    {
        struct H<F> {
            f: F,
        }
        let (a, b) = (Loud(1), Loud(2));
        let h = H { f: move || drop(a) };
        let o = move || {
            (h.f)();
            println!("{b}")
        };
        o();
        println!("after");
    }
    println!("-- closure through id");
    {
        let (a, b) = (Loud(1), Loud(2));
        let f = id(move || drop(a));
        let o = move || {
            f();
            println!("{b}")
        };
        o();
        println!("after");
    }
    println!("-- closure in option");
    {
        let (a, b) = (Loud(1), Loud(2));
        let f = Some(move || drop(a));
        let o = move || {
            if let Some(f) = f {
                f()
            };
            println!("{b}")
        };
        o();
        println!("after");
    }
    println!("-- closure from vec");
    {
        let (a, b) = (Loud(1), Loud(2));
        let f = vec![move || drop(a)].into_iter().next().unwrap();
        let o = move || {
            f();
            println!("{b}")
        };
        o();
        println!("after");
    }
    println!("-- box used up");
    {
        let (a, b) = (Box::new(1), Loud(2));
        let o = move || {
            drop(a);
            println!("{b}")
        };
        o();
        println!("after");
    }
    println!("-- expected once");
    {
        fn mk<F: FnOnce()>(f: F) -> F {
            f
        }
        let a = Loud(1);
        let f = mk(move || println!("{a}"));
        f();
        println!("after");
    }
    println!("-- rc in dyn");
    {
        let a = Loud(1);
        let f = move || println!("{a}");
        {
            let b: Box<dyn Fn()> = Box::new(&f);
            let r: Rc<dyn Fn()> = Rc::from(b);
            r();
        }
        println!("after");
    }
}
trait Same: Sized {
    fn concat_free(self) -> Self {
        self
    }
}
impl<T> Same for Vec<T> {}
