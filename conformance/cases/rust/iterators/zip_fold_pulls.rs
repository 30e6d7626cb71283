use std::collections::{BTreeSet, LinkedList};
macro_rules! probe { ($($e:expr),*) => { $({
    let (mut counted, mut collected, mut looped) = (0, 0, 0);
    $e.map(|_| counted += 1).zip([1].iter()).count();
    let _: Vec<_> = $e.map(|_| collected += 1).zip([1].iter()).collect();
    for _ in $e.map(|_| looped += 1).zip([1].iter()) {}
    println!("{counted} {collected} {looped}");
})* }; }
fn main() {
    let v = [1, 2, 3];
    probe!(v.iter(), v.iter().by_ref(), v.iter().rev(), v.iter().filter(|_| true), (0..), (0..=3));
    probe!(v.windows(1), v.chunks(1), "abc".bytes(), "abc".chars(), v.iter().chain(&v));
    probe!(BTreeSet::from(v).iter(), LinkedList::from(v).iter(), std::iter::repeat(1));
}
