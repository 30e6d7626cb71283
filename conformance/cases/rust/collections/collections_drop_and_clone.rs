use std::collections::*;
use std::rc::Rc;

/// Two are equal if their numbers are. A clone's name gains a `'`.
#[derive(Debug)]
struct N(u8, String);
impl Drop for N {
    fn drop(&mut self) {
        print!("-{}{} ", self.0, self.1);
    }
}
impl Clone for N {
    fn clone(&self) -> N {
        print!("+{}{} ", self.0, self.1);
        N(self.0, format!("{}'", self.1))
    }
}
impl Default for N {
    fn default() -> N {
        n(0, "default")
    }
}
impl PartialEq for N {
    fn eq(&self, other: &N) -> bool {
        self.0 == other.0
    }
}
impl Eq for N {}
impl PartialOrd for N {
    fn partial_cmp(&self, other: &N) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}
impl Ord for N {
    fn cmp(&self, other: &N) -> std::cmp::Ordering {
        self.0.cmp(&other.0)
    }
}
impl std::hash::Hash for N {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.hash(state)
    }
}

fn n(number: u8, name: &str) -> N {
    N(number, name.to_string())
}
fn list() -> Vec<N> {
    vec![n(1, "a"), n(2, "b"), n(2, "c"), n(3, "d"), n(4, "e")]
}
fn deque() -> VecDeque<N> {
    list().into()
}
fn tree() -> BTreeMap<N, N> {
    BTreeMap::from([(n(1, "k"), n(1, "v")), (n(2, "k"), n(2, "v"))])
}
fn hash() -> HashMap<N, N> {
    HashMap::from([(n(1, "k"), n(1, "v"))])
}
fn set() -> BTreeSet<N> {
    BTreeSet::from([n(1, "s"), n(2, "s")])
}
fn some() -> Option<N> {
    Some(n(1, "some"))
}
fn ok() -> Result<N, N> {
    Ok(n(1, "ok"))
}
fn err() -> Result<N, N> {
    Err(n(1, "err"))
}

/// Shows what each step drops, then what its result drops, and then what its subject does.
macro_rules! steps {
    ($subject:ident = $make:expr; $($step:expr;)*) => {$({
        let mut $subject = $make;
        let result = $step;
        print!("| ");
        drop(result);
        print!("| ");
    } println!();)*};
}

fn sequences() {
    steps! { v = list();
        v.truncate(2);
        v.clear();
        v.retain(|x| { print!("?{} ", x.1); x.0 != 2 });
        v.dedup();
        v.dedup_by_key(|x| n(x.0 / 2, "key"));
        v.drain(1..4).next();
        v.drain(1..);
        v.splice(1..3, (7..9).map(|i| { print!("make "); n(i, "new") }));
        v.extract_if(.., |x| x.0 == 2).next();
        v.resize(7, n(9, "x"));
        v.resize(6, n(9, "x"));
        v.resize(3, n(9, "x"));
        v.resize_with(4, N::default);
        v.extend_from_slice(&[n(8, "x"), n(9, "y")]);
        v.extend_from_within(..2);
        v.to_vec();
        v.clone();
        v[..3].fill(n(9, "x"));
        v[..0].fill(n(9, "x"));
        v[..2].fill_with(N::default);
        v[..2].clone_from_slice(&[n(8, "x"), n(9, "y")]);
        v.swap_remove(0);
        std::array::repeat::<_, 2>(n(9, "x"));
        v.split_inclusive(|x| { print!("?{} ", x.1); x.0 == 2 }).rev().count();
        v.chunk_by(|x, y| { print!("?{}{} ", x.1, y.1); x == y }).count();
        v.split_off(3);
        v.append(&mut vec![n(9, "x")]);
        v[..3].sort_by_key(|x| n(9 - x.0, "key"));
        v.sort_by_cached_key(|x| n(9 - x.0, "key"));
        v.binary_search_by_key(&n(3, "wanted"), |x| n(x.0, "key"));
        v[..3].is_sorted_by_key(|x| n(x.0, "key"));
        [&v[..1], &v[3..]].concat();
        [&v[..1], &v[3..]].join(&n(0, "between"));
        v[0] = n(9, "x");
        vec![n(9, "x"); 3];
        vec![n(9, "x"); 0];
        v.into_iter().nth(1);
        <[N; 2]>::try_from(v).is_ok();
    }
    steps! { d = deque();
        d.retain(|x| { print!("?{} ", x.1); x.0 > 2 });
        d.truncate(1);
        d.resize(7, n(9, "x"));
        d.drain(..2);
        d.clear();
    }
}

fn keyed() {
    steps! { m = tree();
        m.insert(n(1, "k2"), n(1, "v2"));
        m.remove(&n(1, "q"));
        m.remove_entry(&n(1, "q"));
        m.retain(|k, _| k.0 == 2);
        m.clear();
        m.clone();
        m.extend([(n(2, "k2"), n(2, "v2"))]);
        m.append(&mut BTreeMap::from([(n(2, "k2"), n(2, "v2"))]));
        m.entry(n(1, "k2")).or_insert(n(1, "v2")).0;
        m.entry(n(3, "k2")).or_default().0;
        m.entry(n(3, "k2"));
        m.entry(n(1, "k2")).insert_entry(n(1, "v2")).remove();
        m.pop_last();
        m.split_off(&n(2, "q"));
        m.into_keys().next();
        m.into_values().next();
        BTreeSet::from_iter([n(2, "a"), n(2, "b"), n(1, "c"), n(1, "d"), n(2, "e")]);
    }
    steps! { m = hash();
        m.insert(n(1, "k2"), n(1, "v2"));
        m.remove(&n(1, "q"));
        m.extend([(n(1, "k2"), n(1, "v2"))]);
        m.entry(n(1, "k2")).or_insert(n(1, "v2")).0;
        m.entry(n(1, "k2"));
        m.entry(n(2, "k2"));
        m.drain();
        m.retain(|_, _| false);
        HashSet::from([n(1, "a"), n(1, "b")]);
    }
    steps! { s = set();
        s.insert(n(1, "x"));
        s.into_iter().next();
        s.replace(n(1, "x"));
        s.remove(&n(1, "q"));
        s.take(&n(1, "q"));
        s.append(&mut BTreeSet::from([n(2, "x")]));
        &s | &BTreeSet::from([n(2, "x"), n(3, "x")]);
        &s & &BTreeSet::from([n(2, "x")]);
    }
    steps! { h = BinaryHeap::from([n(1, "a"), n(3, "b"), n(2, "c")]);
        h.retain(|x| x.0 != 3);
        h.peek_mut().unwrap().0 = 0;
        h.clear();
        h.drain().next();
        h.into_sorted_vec();
    }
}

fn options() {
    steps! { o = some();
        o.unwrap_or(n(2, "x"));
        o.map_or(n(2, "x"), |x| n(x.0, "y"));
        o.ok_or(n(2, "x"));
        o.and(Some(n(2, "x")));
        o.or(Some(n(2, "x")));
        o.xor(Some(n(2, "x")));
        o.zip(None::<N>);
        o.filter(|_| false);
        o.is_some_and(|x| x.0 == 1);
        o.insert(n(2, "x")).0;
        o.get_or_insert(n(2, "x")).0;
        o.replace(n(2, "x"));
        o.as_ref().cloned();
        None::<N>.and(o);
    }
    for make in [ok, err] {
        steps! { r = make();
            r.ok();
            r.err();
            r.unwrap_or(n(2, "x"));
            r.unwrap_or_default();
            r.map_or(n(2, "x"), |x| n(x.0, "y"));
            r.is_ok_and(|_| true);
            r.is_err_and(|_| true);
            r.and(Ok::<N, N>(n(2, "x")));
            r.or(Ok::<N, N>(n(2, "x")));
            r.into_iter();
            for _ in r {};
            [r].into_iter().flatten().count();
        }
    }
}

fn unwinding() {
    use std::panic::{AssertUnwindSafe, catch_unwind};
    macro_rules! caught {
        ($step:expr) => {
            catch_unwind(AssertUnwindSafe(|| drop($step))).is_err()
        };
    }
    let third = |i| if i < 2 { n(i, "new") } else { panic!() };
    steps! { v = list();
        caught!(v.insert(9, n(9, "x")));
        caught!(v.extend((0..5).map(third)));
        caught!(v.extend((0..).map(third)));
        caught!((0..5).map(third).collect::<VecDeque<_>>());
        caught!((0..5).map(third).collect::<BTreeSet<_>>());
        caught!(std::array::from_fn::<_, 3, _>(|i| third(i as u8)));
        caught!([n(1, "x"), n(2, "y"), n(3, "z")].map(|x| third(x.0)));
        caught!(err().unwrap());
        caught!(some().filter(|_| panic!()));
        caught!(tree().entry(n(3, "x")).or_insert_with(|| panic!()));
    }
}

fn counts() {
    let rc = Rc::new(0);
    let count = || print!("{} ", Rc::strong_count(&rc));
    let mut v = vec![rc.clone(); 3];
    count();
    v.extend_from_slice(&v.to_vec());
    count();
    v.resize(9, rc.clone());
    count();
    v.fill(rc.clone());
    count();
    let map: HashMap<_, _> = v.iter().cloned().enumerate().collect();
    let copy = map.clone();
    count();
    v.dedup();
    drop((map, copy));
    count();
    let names: HashSet<Rc<str>> = HashSet::from(["a".into()]);
    let numbers = BTreeSet::from([rc.clone()]);
    println!("{} {}", names.contains("a"), numbers.contains(&0));
}

fn main() {
    sequences();
    keyed();
    options();
    unwinding();
    counts();
    let mut v = list();
    v.retain(|x| x.0 != 2 && (x.0 < 4 || panic!("stop")));
}
