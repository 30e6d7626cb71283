use std::collections::*;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::{rc::Rc, cell::*};
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct L(u32);
impl Drop for L { fn drop(&mut self) { print!("{} ", self.0); } }
impl Clone for L { fn clone(&self) -> L { assert!(self.0 != 3); L(self.0 + 10) } }
struct Bad;
impl Default for Bad { fn default() -> Bad { panic!() } }
impl Default for L { fn default() -> L { L(0) } }
#[derive(Clone)] struct Three { a: L, b: L, c: L }
#[derive(Default)] struct Dflt(L, Option<L>, Bad);
struct Twice(u32);
thread_local!(static N: Cell<u32> = Cell::new(0));
fn count() -> u32 { N.set(N.get() + 1); assert!(N.get() < 3); N.get() }
impl Drop for Twice { fn drop(&mut self) { print!("t{} ", self.0); } }
impl Clone for Twice { fn clone(&self) -> Twice { Twice(count()) } }
impl Default for Twice { fn default() -> Twice { Twice(count()) } }
fn v() -> Vec<L> { vec![L(1), L(2), L(3), L(4)] }
fn no(l: &L) -> bool { assert!(l.0 != 3); true }

macro_rules! show {
    ($($body:expr;)*) => {$(
        N.set(0);
        let _ = catch_unwind(AssertUnwindSafe(|| { let _ = $body; }));
        println!();
    )*};
}

fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    show! {
        (L(1), L(2), L(3)).clone();
        Three { a: L(1), b: L(2), c: L(3) }.clone();
        v().clone();
        [L(1), L(2), L(3)].clone();
        v().to_vec();
        VecDeque::from(v()).clone();
        v().into_iter().collect::<LinkedList<_>>().clone();
        vec![Twice(9); 5];
        <[Twice; 4]>::default();
        <(Twice, Twice, Twice)>::default();
        Dflt::default();
        vec![L(7)].extend_from_slice(&v());
        vec![Twice(8)].resize(6, Twice(9));
        vec![Twice(8)].resize_with(6, Twice::default);
        vec![Twice(5), Twice(6), Twice(7), Twice(8)].fill(Twice(9));
        [v(), v()].concat();
        v().iter().cloned().collect::<Vec<_>>();
        v().insert(9, L(5));
        VecDeque::from(v()).insert(9, L(5));
        v().retain(|l| no(l) && l.0 > 1);
        [L(1), L(2), L(3), L(4)].map(|l| { no(&l); L(l.0 + 10) });
        std::array::from_fn::<_, 4, _>(|_| Twice::default());
        L(1).clamp(L(5), L(2));
        std::cmp::max_by(L(1), L(3), |_, b| { no(b); 1.cmp(&2) });
        std::cmp::min_by_key(L(1), L(3), no);
        v().into_iter().min_by(|_, b| { no(b); 1.cmp(&2) });
        v().into_iter().partition::<Vec<_>, _>(no);
        v().into_iter().map(|l| { no(&l); (L(l.0 + 10), l) }).unzip::<_, _, Vec<_>, Vec<_>>();
        v().into_iter().fold(L(9), |a, l| { no(&l); a });
        v().into_iter().zip(v().iter().cloned()).count();
        v().into_iter().step_by(0);
        v().sort_by_key(no);
        v().dedup_by_key(|l| no(l));
        v().splice(7..9, [L(8)]);
        BTreeMap::<L, L>::new().entry(L(1)).or_insert_with(|| panic!());
        BTreeMap::from([(L(1), L(2))]).entry(L(1)).and_modify(|_| panic!());
        HashMap::<L, L>::new().entry(L(1)).or_insert_with(|| panic!());
        { let c = RefCell::new(L(1)); let _b = c.borrow(); c.replace(L(2)) };
        Rc::unwrap_or_clone({ let r = Rc::new(L(3)); std::mem::forget(r.clone()); r });
        Some(L(1)).map_or(L(2), |_| panic!());
        Ok::<L, L>(L(1)).unwrap_err();
        Err::<Bad, L>(L(1)).unwrap_or_default();
        std::iter::repeat(Twice(9)).take(5).collect::<Vec<_>>();
        std::iter::repeat_n(Twice(9), 5).collect::<Vec<_>>();
        v().into_iter().clone();
        Box::<[L]>::from(&v()[..]);
        vec![Twice(7), Twice(8), Twice(9)].extend_from_within(..);
        [v(), v()].join(&L(9));
        v().into_iter().filter(no).count();
        v().into_iter().skip_while(|l| no(l)).count();
        v().into_iter().take_while(no).for_each(drop);
        v().into_iter().find(|l| !no(l));
        v().into_iter().is_sorted_by(|_, b| no(b));
        v().into_iter().eq(v().iter().cloned());
        v().iter().cloned().try_fold(L(9), |a, _| Some(a));
        v().into_iter().scan(L(9), |_, l| { no(&l); Some(l) }).for_each(drop);
        v().into_iter().flat_map(|l| [l.clone(), l]).for_each(drop);
        v().iter().cloned().chain(v()).for_each(drop);
        { let mut p = v().into_iter().peekable(); p.next(); p.next(); p.next_if(no) };
        v().iter().cloned().map(Some).collect::<Option<Vec<_>>>();
        v().iter().cloned().collect::<VecDeque<_>>();
        v().iter().cloned().collect::<Rc<[L]>>();
        v().iter().cloned().collect::<BinaryHeap<_>>();
        [L(2), L(1), L(2), L(3)].iter().cloned().collect::<BTreeSet<_>>();
        BinaryHeap::from([L(7)]).extend(v().iter().cloned());
        BTreeSet::from([L(7)]).extend(v().iter().cloned());
        v().into_iter().nth(1).filter(|_| panic!());
        std::iter::successors(Some(L(1)), |l| { no(l); Some(L(l.0 + 1)) }).for_each(drop);
        v().sort_by_cached_key(|l| l.clone());
        v().sort_by(|a, b| { no(a); a.cmp(b) });
        v().drain(1..).for_each(|l| { no(&l); });
        v().extract_if(.., |l| no(l)).for_each(drop);
        v().clone_from_slice(&v());
        vec![L(7)].clone_from(&v());
        v().fill_with(|| L(3).clone());
        std::array::repeat::<_, 5>(Twice(9));
        VecDeque::from([Twice(8)]).resize(6, Twice(9));
        BTreeMap::from([(L(1), L(2)), (L(3), L(4))]).retain(|k, _| !no(k));
        BTreeMap::<L, Bad>::new().entry(L(1)).or_default();
        BTreeMap::<L, L>::new().entry(L(3)).or_insert_with_key(|k| k.clone());
        None::<L>.get_or_insert_with(|| panic!());
        Some(L(1)).zip(Some(L(3)).clone());
        Some(L(1)).is_some_and(|_| panic!());
        Ok::<L, L>(L(1)).map_or(L(2), |_| panic!());
        { let k = L(5); Some(L(1)).map(move |_| { let _k = &k; panic!() }) };
        { let (a, b) = (L(1), L(3)); (move || { let _ = (&a, &b); }).clone() };
        { let c = RefCell::new(L(1)); let _b = c.borrow(); c.replace_with(|_| L(2)) };
        { let mut x = v(); x[7] = L(9); };
        Rc::make_mut(&mut Rc::new(L(3)).clone());
        OnceCell::<L>::new().get_or_init(|| L(3).clone());
        std::ops::ControlFlow::<L, L>::Continue(L(1)).break_value();
        v().into_iter().rev().zip(v()).for_each(|(_, l)| { no(&l); });
        v().into_iter().enumerate().map(|(_, l)| no(&l) as u32).sum::<u32>();
        std::iter::once(L(3)).cycle();
        Err::<L, L>(L(1)).expect("no");
        assert_eq!(L(1), L(2));
        { let mut x = vec![(L(1), L(2))]; x[7] = (L(8), L(9)); };
        { let mut x = vec![Three { a: L(1), b: L(2), c: L(3) }]; x[7] = Three { a: L(7), b: L(8), c: L(9) }; };
        { let mut x = v(); let y = L(9); let _z = L(8); x[7] = y; };
        { let mut x = v(); x[L(7).0 as usize] = L(9) };
        { let mut x = v(); x[L(7).0 as usize] = L(9); };
        { let mut x = [L(1), L(2)]; let i = v().len(); x[i - 3] = L(8); x[i] = L(9); };
        { let mut x: Option<L> = None; *x.as_mut().unwrap() = L(9); };
    }
}
