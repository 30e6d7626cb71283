// An iterator that is dropped drops its remaining items, its state and its closures.
use std::collections::{BTreeMap, VecDeque};
use std::iter;
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct D(u32);
impl Drop for D {
    fn drop(&mut self) {
        print!(" -{}", self.0);
    }
}
impl Clone for D {
    fn clone(&self) -> D {
        print!(" +{}", self.0);
        D(self.0 + 100)
    }
}
struct Own(D, u32);
impl Iterator for Own {
    type Item = D;
    fn next(&mut self) -> Option<D> {
        self.1 += 1;
        (self.1 < 4).then(|| D(self.1))
    }
}
fn items() -> std::vec::IntoIter<D> {
    vec![D(1), D(2), D(3)].into_iter()
}
fn hidden() -> impl Iterator<Item = D> {
    items().skip(1)
}
macro_rules! each {
    ($($value:expr),* $(,)?) => { $({ let _ = $value; println!(" ."); })* };
}
fn main() {
    let holding = |n| {
        let held = D(n);
        move |x: D| {
            let _ = &held;
            x
        }
    };
    each!(
        items().map(holding(7)).map(holding(8)),
        items().map(holding(7)).count(),
        items().map(holding(7)).last(),
        items().scan(D(9), |_, x| Some(x))
    );
    each!(
        items().clone(),
        items().cycle().nth(4),
        items().as_slice().iter().cloned().nth(1),
        hidden(),
        hidden().next()
    );
    each!(
        iter::repeat(D(1)).take(2).count(),
        iter::repeat_n(D(1), 3).nth(1),
        iter::repeat_n(D(1), 0),
        iter::once(D(1)).chain(Some(D(2))),
        iter::successors(Some(D(1)), |d| Some(D(d.0 + 1))).nth(1)
    );
    each!(
        Own(D(9), 0).count(),
        Own(D(9), 0).take(1).last(),
        Own(D(9), 0).chain(items()).nth(4),
        Own(D(9), 0).peekable().peek().is_some(),
        Own(D(9), 0).map(|d| d.0).sum::<u32>()
    );
    each!(
        vec![vec![D(1), D(2)], vec![D(3)]]
            .into_iter()
            .flatten()
            .next(),
        [Some(D(1)), None, Some(D(2))].into_iter().flatten().last()
    );
    each!(
        BTreeMap::from([(D(1), D(2)), (D(3), D(4))])
            .into_keys()
            .next(),
        VecDeque::from([D(1), D(2)]).into_iter().rev().next(),
        vec![D(1), D(2), D(3)].drain(1..).next()
    );
    each!(
        items()
            .map(|d| if d.0 == 2 { Err(d) } else { Ok(d) })
            .collect::<Result<Vec<_>, _>>(),
        items().max_by_key(|d| D(10 + d.0 % 2)),
        items().cmp(items())
    );
    each!(
        items().map(|d| (d.0, d)).unzip::<_, _, Vec<_>, Vec<_>>(),
        items().zip(items().take(1)).count(),
        items().filter(|d| d.0 > 1).count()
    );
    for d in items() {
        if d.0 == 2 {
            break;
        }
    }
    for d in Own(D(9), 0) {
        if d.0 == 2 {
            break;
        }
    }
    for (_, d) in items().enumerate().skip(1) {
        print!(" {}", d.0);
        break;
    }
    let mut kept = items();
    for _ in kept.by_ref().take(1) {}
    println!(" {}", kept.len());
    each!(std::panic::catch_unwind(|| items().map(|d| assert!(d.0 < 2)).count()).is_ok());
}
