use std::collections::*;
macro_rules! probe { ($($e:expr),* $(,)?) => { $({
    let mut pulls = 0;
    let same = $e.map(|_| { pulls += 1; 0 }).eq([0; 9]);
    print!("{same} {pulls}, ");
    let mut pulls = 0;
    let order = [0; 1].into_iter().partial_cmp($e.map(|_| { pulls += 1; 0 }));
    println!("{order:?} {pulls}");
})* }; }
struct Own(u8);
impl Iterator for Own {
    type Item = u8;
    fn next(&mut self) -> Option<u8> { self.0 = self.0.checked_sub(1)?; Some(0) }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.0 as usize, Some(self.0 as usize)) }
}
fn main() {
    let v = vec![1, 2, 3];
    probe!(v.iter(), v.clone().into_iter(), [1, 2].into_iter(), (0..3), (0..=3), (0..), v.iter().rev());
    probe!(v.iter().inspect(|_| ()), v.iter().filter(|_| true), v.iter().cloned(), v.iter().copied(), v.iter().enumerate());
    probe!(v.iter().skip(1), v.iter().step_by(2), v.iter().take(2), (0..).take(2));
    probe!(v.iter().zip(0..), v.iter().chain(&v), v.iter().peekable(), v.iter().fuse(), v.iter().cycle().take(4));
    probe!(v.iter().flat_map(|n| [n, n]), v.iter().flat_map(|n| vec![n]), v.iter().scan(0, |_, n| Some(n)), v.iter().by_ref());
    probe!(v.windows(2), v.chunks(2), "abc".bytes(), "abc".chars(), "a".chars(), Some(1).into_iter(), Some(1).iter());
    probe!(std::iter::once(1), std::iter::repeat(1), std::iter::repeat_n(1, 2), std::iter::repeat(1).take(2));
    probe!(VecDeque::from([1, 2]).iter(), BTreeSet::from([1, 2]).iter(), BTreeMap::from([(1, 2)]).keys(), BTreeMap::from([(1, 2)]).into_iter());
    probe!(HashSet::from([1, 2]).iter(), HashMap::from([(1, 2)]).values(), LinkedList::from([1, 2]).iter(), BinaryHeap::from([1, 2]).iter());
    probe!(Own(2), Own(2).take(1), v.iter().zip(Own(2)), v.clone().drain(..), v.clone().iter_mut());
    probe!((Box::new(v.iter()) as Box<dyn Iterator<Item = &i32>>), Box::new(v.iter()), (&mut v.iter() as &mut dyn Iterator<Item = &i32>));
    probe!(BTreeSet::from([1, 2]).range(1..), LinkedList::from([1, 2]).into_iter(), 'a'.to_uppercase(), "a b".split(' '), BTreeSet::from([1]).union(&BTreeSet::new()));
    probe!((0..=3).skip(1), (0..=3).step_by(2), v.clone().into_iter().skip(1), [1, 2, 3].into_iter().skip(1), (0..).skip(1), (0..4).step_by(2));
    probe!(v.windows(1).skip(1), v.chunks(1).skip(1), "abc".bytes().skip(1), v.iter().rev().skip(1), v.iter().take(3).skip(1), v.iter().skip(0).skip(1));
    let mut rest = v.iter();
    println!("{} {:?}", rest.by_ref().ne(&[1]), rest.next());
}
