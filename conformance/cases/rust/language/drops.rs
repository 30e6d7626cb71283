// Where Rust drops variables, temporaries, operands and captures, with panics and without.
use std::cell::{Cell, Ref, RefCell, RefMut};
use std::mem::{self, ManuallyDrop};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex, RwLock};

#[derive(Debug, PartialEq)]
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        print!("~{} ", self.0);
    }
}
impl Clone for D {
    fn clone(&self) -> D {
        print!("+{} ", self.0);
        D("clone")
    }
}
impl D {
    fn len(&self) -> usize {
        self.0.len()
    }
    fn me(&self) -> &D {
        self
    }
    fn eat(self) -> usize {
        print!("eat ");
        1
    }
    fn some(&self) -> Option<usize> {
        None
    }
}
struct Pair {
    a: D,
    b: D,
}
struct Outer(D, Option<D>);
impl Drop for Outer {
    fn drop(&mut self) {
        print!("outer ");
        self.1.take();
        print!("taken ");
    }
}
enum E {
    A(D),
    B { x: D, y: D },
    C,
}
trait Shape {
    fn n(&self) -> usize;
    fn end(self: Box<Self>) {}
}
impl Shape for D {
    fn n(&self) -> usize {
        1
    }
}
struct Count(u32, D);
impl Iterator for Count {
    type Item = D;
    fn next(&mut self) -> Option<D> {
        self.0 += 1;
        if self.0 < 4 { Some(D("item")) } else { None }
    }
}
impl Drop for Count {
    fn drop(&mut self) {
        print!("count{} ", self.0);
    }
}
static KEPT: D = D("static");
const FRESH: D = D("const");

fn params((x, _): (D, D), _: D, (_, y): (D, D), _z: D) {
    print!("body ");
}
fn generic<T>(a: T, b: T, first: bool) -> T {
    if first { a } else { b }
}
fn two(_: D, _: u8) {}
fn fails() -> Option<u8> {
    None
}
fn early() -> Option<()> {
    let _l = D("local");
    two(D("arg"), fails()?);
    Some(())
}
fn tail() -> usize {
    let _l = D("local");
    D("tail").len()
}
fn once(f: impl FnOnce()) {
    f();
    print!("called ");
}
fn often(f: impl Fn()) {
    f();
    f();
    print!("called ");
}
fn make(d: D) -> impl Fn() -> usize {
    move || d.len()
}
fn boom() -> D {
    panic!("boom")
}
fn case(name: &str, f: fn()) {
    print!("{name}: ");
    f();
    println!();
}

fn main() {
    case("order", || {
        let _a = D("a");
        let _b = D("b");
        {
            let _c = D("c");
        }
        let _ = D("now");
        D("stmt");
        print!("end ");
    });
    case("params", || {
        params((D("0"), D("1")), D("2"), (D("3"), D("4")), D("5"))
    });
    case("conditional", || {
        for go in [true, false] {
            let a = D("a");
            if go {
                drop(a);
            }
            print!("end ");
        }
    });
    case("partial", || {
        let p = Pair {
            a: D("a"),
            b: D("b"),
        };
        let _x = p.b;
        let t = (D("0"), D("1"), D("2"));
        let (_, m, _) = t;
        m.eat();
    });
    case("assign", || {
        let mut a = D("1");
        a = D("2");
        let b;
        b = a;
        a = D("3");
        let mut p = (b, 1);
        p.0 = D("4");
        let r = &mut a;
        *r = D("5");
        let mut v = vec![D("6")];
        v[0] = D("7");
        (a, _) = (D("8"), D("9"));
        print!("end ");
    });
    case("update", || {
        let p = Pair {
            a: D("a"),
            b: D("b"),
        };
        let _q = Pair { a: D("c"), ..p };
        let _r = Pair {
            b: D("d"),
            ..Pair {
                a: D("e"),
                b: D("f"),
            }
        };
        print!("end ");
    });
    case("temporaries", || {
        let n = D("a").len() + D("b").me().len();
        print!("{n} ");
        let _r = &D("kept");
        let _s = (&D("tuple"), 1);
        let _f = &Pair {
            a: D("x"),
            b: D("y"),
        }
        .a;
        let ref _g = D("ref");
        let _o = Some(&D("some"));
        print!("end ");
    });
    case("tail", || {
        tail();
        print!("end ");
    });
    case("early", || {
        early();
    });
    case("if", || {
        if D("cond").len() > 0 {
            print!("then ");
        }
        if let Some(_) = D("let").some() {
        } else {
            print!("else ");
        }
        if let None = D("held").some() {
            print!("then ");
        }
        if D("l").len() > 0 && D("r").len() > 0 {
            print!("both ");
        }
    });
    case("chain", || {
        if let Some(a) = Some(D("a"))
            && let (b, _) = (D("b"), D("c"))
            && a.len() > 5
        {
            print!("then ");
        } else {
            print!("else ");
        }
    });
    case("else", || {
        let Some(_) = D("t").some() else {
            print!("else ");
            return;
        };
    });
    case("match", || {
        match D("subject").len() {
            _ => print!("arm "),
        };
        for e in [
            E::A(D("a")),
            E::B {
                x: D("x"),
                y: D("y"),
            },
            E::C,
        ] {
            match e {
                E::A(d) if d.len() > 9 => print!("long "),
                E::A(_) => print!("A "),
                E::B { y, .. } => print!("B "),
                E::C => {}
            }
            print!("| ");
        }
    });
    case("or", || {
        for p in [(Some(D("a")), Some(D("b"))), (None, Some(D("c")))] {
            if let (Some(x), _) | (_, Some(x)) = p {
                print!("{} ", x.0);
            }
            print!("| ");
        }
    });
    case("array", || {
        let a = [D("0"), D("1"), D("2"), D("3")];
        {
            let [x, rest @ .., _] = a;
        }
        print!("end ");
    });
    case("loops", || {
        let mut n = 0;
        let v = 'o: loop {
            let _a = D("a");
            while n < 3 {
                let _b = D("b");
                n += 1;
                if n == 1 {
                    continue;
                }
                break 'o D("v");
            }
        };
        let mut s = Some(D("w"));
        while let Some(_d) = s.take() {
            print!("turn ");
        }
        for d in Count(0, D("inner")) {
            break;
        }
        print!("end ");
    });
    case("fields", || {
        let _o = Outer(D("0"), Some(D("1")));
        let _b: Box<dyn Shape> = Box::new(D("dyn"));
        let c: Box<dyn Shape> = Box::new(D("self"));
        c.end();
        let b = Box::new(D("box"));
        let _u = *b;
        let _v = vec![D("v0"), D("v1")];
    });
    case("generic", || {
        let _k = generic(D("a"), D("b"), false);
        generic(&D("c"), &D("d"), true);
        generic(1, 2, true);
        print!("end ");
    });
    case("static", || {
        KEPT.len();
        FRESH.len();
        let _r = &KEPT;
        assert_eq!(D("l"), D("l"));
        let d = D("d");
        assert!(d == d);
        assert_eq!(d, d);
        print!("end ");
    });
    case("closures", || {
        let a = D("a");
        let f = move || a.len();
        f();
        let b = D("b");
        let g = || b.len();
        g();
        let c = D("c");
        let k = D("k");
        let h = move || {
            k.len();
            c.eat()
        };
        h();
        print!("end ");
    });
    case("disjoint", || {
        let p = Pair {
            a: D("a"),
            b: D("b"),
        };
        {
            let _f = move || p.b.len();
        }
        print!("mid ");
        let t = (D("0"), D("1"));
        {
            let _f = || {
                let (x, _) = t;
            };
        }
        let u = D("u");
        {
            let _f = move || {
                let _ = u;
            };
        }
        print!("end ");
    });
    case("passed", || {
        let a = D("a");
        once(move || {
            a.len();
        });
        let b = D("b");
        let f = move || {
            b.len();
        };
        often(&f);
        often(f.clone());
        often(f);
        let m = make(D("m"));
        m();
        let c = D("c");
        let x: Box<dyn FnOnce()> = Box::new(move || {
            c.len();
        });
        x();
        let e = D("e");
        Some(1).map(move |n| n + e.len());
        print!("end ");
    });
    case("copies", || {
        let mut n = 0;
        let mut f = move || {
            n += 1;
            n
        };
        f();
        let mut t = (f, 0);
        let mut g = f.clone();
        let r = &f;
        let mut h = *r;
        print!("{} {} {} {} {} ", t.0(), t.0(), g(), h(), f());
        let c = Cell::new(0);
        let k = move || c.replace(c.get() + 1);
        let l = k.clone();
        print!("{} {} {} ", k(), k(), l());
    });
    case("unwind", || {
        let r = catch_unwind(|| {
            let _a = D("a");
            let _p = (D("b"), D("c"), boom());
        });
        print!("{} ", r.is_err());
        let _ = catch_unwind(|| Pair {
            b: D("b"),
            a: boom(),
        });
    });
    case("mem", || {
        let mut a = D("a");
        let mut b = D("b");
        mem::swap(&mut a, &mut b);
        mem::replace(&mut a, D("c"));
        mem::forget(b);
        let _m = ManuallyDrop::new(D("m"));
        let c = Cell::new(D("x"));
        c.set(D("y"));
        print!("{:?} ", mem::discriminant(&E::C));
    });
    case("rc", || {
        let a = Rc::new(D("a"));
        let b = a.clone();
        let w = Rc::downgrade(&a);
        print!(
            "{} {} {} {a:?} ",
            Rc::strong_count(&a),
            Rc::weak_count(&a),
            Rc::ptr_eq(&a, &b)
        );
        let a = Rc::try_unwrap(a).unwrap_err();
        drop(a);
        print!("{} ", w.upgrade().is_some());
        drop(b);
        print!("{} ", w.upgrade().is_some());
        let mut x = Arc::new(D("x"));
        let y = x.clone();
        Arc::make_mut(&mut x).0 = "z";
        print!("{} ", Arc::get_mut(&mut x).is_some());
        let s: Rc<dyn Shape> = Rc::new(D("s"));
        let t = s.clone();
        print!("{} ", t.n());
        let l: Rc<[u8]> = vec![1, 2].into();
        let m: Rc<[u8]> = l.iter().copied().collect();
        let n: Rc<str> = "n".into();
        print!("{l:?} {} {n} {} ", l == m, n.len());
    });
    case("guards", || {
        let c = RefCell::new((1, 2));
        let g = Some(c.borrow());
        print!("{} ", c.try_borrow_mut().is_ok());
        drop(g);
        let mut m = RefMut::map(c.borrow_mut(), |p| &mut p.1);
        *m += 1;
        print!("{c:?} ");
        drop(m);
        let r = Ref::map(c.borrow(), |p| &p.1);
        print!("{r} ");
    });
    case("poison", || {
        let m = Mutex::new(1);
        let _ = catch_unwind(AssertUnwindSafe(|| {
            let mut g = m.lock().unwrap();
            *g = 2;
            panic!()
        }));
        print!("{m:?} {} ", *m.lock().unwrap_or_else(|e| e.into_inner()));
        let l = RwLock::new(1);
        let _r = l.read();
        print!("{} ", l.try_write().is_err());
    });
    let _last = D("last");
    let _never = (D("built"), boom());
}
