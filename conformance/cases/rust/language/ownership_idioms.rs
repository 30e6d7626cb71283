use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::mem;
use std::panic::{self, AssertUnwindSafe};
use std::rc::{Rc, Weak};

#[derive(Debug)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

struct Defer<F: FnOnce()>(Option<F>);
impl<F: FnOnce()> Drop for Defer<F> {
    fn drop(&mut self) {
        if let Some(f) = self.0.take() {
            f()
        }
    }
}
struct Pool {
    free: RefCell<Vec<Loud>>,
}
struct Lease<'a> {
    pool: &'a Pool,
    item: Option<Loud>,
}
impl Pool {
    fn lease(&self) -> Result<Lease<'_>, String> {
        let item = self.free.borrow_mut().pop().ok_or("empty")?;
        Ok(Lease {
            pool: self,
            item: Some(item),
        })
    }
}
impl Drop for Lease<'_> {
    fn drop(&mut self) {
        println!("back {:?} {}", self.item, std::thread::panicking());
        self.pool.free.borrow_mut().extend(self.item.take());
    }
}
fn three(pool: &Pool) -> Result<u32, String> {
    let _done = Defer(Some(|| println!("deferred")));
    let all = (pool.lease()?, pool.lease()?, pool.lease()?);
    Ok(all.0.item.as_ref().map_or(0, |it| it.0))
}
struct Node {
    tag: Loud,
    parent: RefCell<Weak<Node>>,
    children: RefCell<Vec<Rc<Node>>>,
}
fn node(n: u32) -> Rc<Node> {
    Rc::new(Node {
        tag: Loud(n),
        parent: Default::default(),
        children: Default::default(),
    })
}
#[derive(Debug)]
enum State {
    Idle,
    Busy(Loud, Loud),
    Done { result: Loud },
}
fn step(state: &mut State) {
    *state = match mem::replace(state, State::Idle) {
        State::Idle => State::Busy(Loud(30), Loud(31)),
        State::Busy(a, _) if a.0 > 99 => State::Done { result: a },
        State::Busy(_, b) => State::Done { result: b },
        done @ State::Done { .. } => done,
    };
}
struct Config {
    a: Loud,
    b: Loud,
    c: Loud,
}
trait Job {
    fn run(self: Box<Self>) -> Option<Box<dyn Job>>;
}
struct First(Loud, Loud);
struct Second(Loud);
impl Job for First {
    fn run(self: Box<Self>) -> Option<Box<dyn Job>> {
        Some(Box::new(Second(self.1)))
    }
}
impl Job for Second {
    fn run(self: Box<Self>) -> Option<Box<dyn Job>> {
        println!("second");
        None
    }
}
struct Link {
    tag: Loud,
    next: Option<Box<Link>>,
}
fn louds(from: u32, to: u32) -> Vec<Loud> {
    (from..to).map(Loud).collect()
}

fn main() {
    println!("-- pool");
    {
        let pool = Pool {
            free: RefCell::new(louds(1, 3)),
        };
        println!("{:?}", three(&pool));
        let r = panic::catch_unwind(AssertUnwindSafe(|| {
            let _l = pool.lease().unwrap();
            panic!("x")
        }));
        println!("{}", r.is_err());
    }
    println!("-- tree");
    {
        let root = node(10);
        for n in 11..14 {
            let child = node(n);
            *child.parent.borrow_mut() = Rc::downgrade(&root);
            root.children.borrow_mut().push(child);
        }
        let kept = root.children.borrow()[1].clone();
        root.children.borrow_mut().retain(|c| c.tag.0 != 13);
        println!("{} {}", Rc::weak_count(&root), Rc::strong_count(&kept));
        drop(root);
        println!("{}", kept.parent.borrow().upgrade().is_none());
    }
    println!("-- states");
    {
        let mut state = State::Idle;
        for _ in 0..3 {
            step(&mut state);
            println!("{state:?}");
        }
    }
    println!("-- update");
    {
        let base = Config {
            a: Loud(40),
            b: Loud(41),
            c: Loud(42),
        };
        let mut new = Config {
            b: Loud(43),
            ..base
        };
        mem::swap(&mut new.a, &mut new.c);
        new = Config { a: Loud(44), ..new };
        let Config { c, .. } = new;
        println!("{c:?}");
    }
    println!("-- jobs");
    {
        let mut queue: VecDeque<Box<dyn Job>> = VecDeque::new();
        queue.push_back(Box::new(First(Loud(50), Loud(51))));
        while let Some(job) = queue.pop_front() {
            queue.extend(job.run());
            println!("turn");
        }
    }
    println!("-- maps");
    {
        let mut map: HashMap<&str, Loud> = HashMap::new();
        map.insert("a", Loud(60));
        map.insert("a", Loud(61));
        map.entry("a").or_insert(Loud(62));
        let spare = Loud(63);
        map.entry("a")
            .and_modify(|v| *v = Loud(64))
            .or_insert_with(move || spare);
        if let Some(old) = map.remove("a")
            && old.0 > 100
        {
            println!("big")
        } else {
            println!("small")
        }
        let mut tree: BTreeMap<u32, Vec<Loud>> = BTreeMap::new();
        for it in louds(65, 70) {
            tree.entry(it.0 % 3).or_default().push(it);
        }
        tree.retain(|k, _| *k != 1);
        let _ = tree.split_off(&2);
        println!("{tree:?}");
    }
    println!("-- vec");
    {
        let mut v = louds(70, 80);
        println!("{:?}", v.drain(1..4).nth(1));
        v.truncate(5);
        v[0] = v.swap_remove(1);
        let found = mem::take(&mut v)
            .into_iter()
            .skip(1)
            .find(|it| it.0 % 2 == 1);
        println!("{found:?}");
    }
    println!("-- list");
    {
        let mut head = None;
        for tag in louds(80, 84) {
            head = Some(Box::new(Link { tag, next: head }));
        }
        let mut cursor = &mut head;
        while cursor.as_ref().is_some_and(|l| l.tag.0 != 82) {
            cursor = &mut cursor.as_mut().unwrap().next;
        }
        *cursor = cursor.take().and_then(|l| l.next);
        head = head.map(|l| *l).and_then(|Link { next, .. }| next);
        println!("{:?}", head.as_ref().map(|l| &l.tag));
    }
    println!("-- callbacks");
    {
        let count = Rc::new(Cell::new(0));
        let mut hooks: Vec<Box<dyn FnMut() -> bool>> = vec![];
        for it in louds(90, 93) {
            let count = count.clone();
            hooks.push(Box::new(move || {
                let it = &it;
                count.set(count.get() + 1);
                it.0 % 2 == 0
            }));
        }
        hooks.retain_mut(|h| h());
        println!("{} {}", count.get(), Rc::strong_count(&count));
        let r = panic::catch_unwind(|| {
            let _a = Loud(93);
            panic!("{}", Loud(94).0)
        });
        println!("{}", r.is_err());
    }
    println!("-- options");
    {
        let mut slot = Some(Loud(100));
        slot.replace(Loud(101));
        slot.get_or_insert(Loud(102));
        let _ = slot.insert(Loud(103));
        let x = slot
            .take()
            .filter(|l| l.0 < 5)
            .or(Some(Loud(104)))
            .xor(None)
            .zip(Some(Loud(105)));
        let y = x.map(|(a, _)| a).map_or(Loud(106), |l| l);
        let z: Result<Loud, Loud> = Err(Loud(107));
        let w = z.ok().unwrap_or(y);
        let c = Cell::new(w);
        c.set(Loud(108));
        let m = mem::ManuallyDrop::new(Loud(109));
        let _b: Box<dyn std::fmt::Debug> = Box::new(m);
        println!("{:?}", true.then_some(Loud(110)).is_some());
    }
}
