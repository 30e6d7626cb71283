use std::borrow::Borrow;
use std::collections::binary_heap::PeekMut;
use std::collections::*;
use std::ops::{Bound, RangeBounds};

macro_rules! show {
    ($($value:expr),* $(,)?) => {{ $(print!("{:?} ", $value);)* println!(); }};
}

fn slices() {
    let mut a = [1, 2, 3, 4, 5];
    show!(
        a.first_chunk::<2>(),
        a.last_chunk::<6>(),
        a.split_first_chunk::<2>(),
        a.split_last_chunk::<2>()
    );
    show!(
        a.as_chunks::<2>(),
        a.as_rchunks::<2>(),
        a.array_windows::<4>().collect::<Vec<_>>()
    );
    show!(
        a.chunks_exact(2).remainder(),
        a.rchunks_exact(3).remainder(),
        a.chunks_exact(5).remainder()
    );
    a.as_chunks_mut::<2>().0[1] = [30, 40];
    a.first_chunk_mut::<1>().unwrap()[0] = 10;
    let [x, y] = a.get_disjoint_mut([4, 1]).unwrap();
    std::mem::swap(x, y);
    show!(a, a.get_disjoint_mut([0..2, 1..3]), a.get_disjoint_mut([9]));
    let (left, right) = a.split_at_mut(2);
    left.swap_with_slice(&mut right[1..]);
    a.each_mut().map(|x| *x += 1);
    show!(
        a,
        a.each_ref(),
        a[(Bound::Excluded(1), Bound::Unbounded)].to_vec()
    );
    show!(
        *a.select_nth_unstable(2).1,
        *a.select_nth_unstable_by_key(0, |x| -x).1
    );
    let mut rest = &[1, 2, 3, 4, 5][..];
    show!(
        rest.split_off_first(),
        rest.split_off(3..),
        rest.split_off(..=0),
        rest.split_off_last(),
        rest
    );
    let mut grid = [[1, 2], [3, 4]];
    grid.as_flattened_mut()[2] = 9;
    show!(grid, grid.as_flattened(), grid.to_vec().into_flattened());
    let pair: (u8, u8) = [1, 2].into();
    show!(
        pair,
        <[u8; 2]>::from(pair),
        <&[i32; 2]>::try_from(&grid[0][..]),
        std::slice::from_ref(&1)
    );
}

fn growing() {
    let mut v: Vec<u32> = (1..10).collect();
    *v.push_mut(1) += 10;
    show!(
        v.extract_if(1.., |x| *x % 2 == 0)
            .take(2)
            .collect::<Vec<_>>(),
        v
    );
    show!(
        v.splice(1..3, [7, 7, 7]).collect::<Vec<_>>(),
        v,
        v.try_reserve(10).is_ok()
    );
    let mut list = LinkedList::from([1, 2, 3]);
    list.push_front(0);
    show!(list.split_off(2), list.back(), list);
    let mut heap = BinaryHeap::from([1, 5, 3]);
    *heap.peek_mut().unwrap() = 0;
    show!(
        PeekMut::pop(heap.peek_mut().unwrap()),
        heap.into_sorted_vec()
    );
    let mut map: BTreeMap<_, _> = (0..6).map(|i| (i, i * i)).collect();
    show!(
        map.extract_if(2.., |k, _| k % 2 == 0).collect::<Vec<_>>(),
        map
    );
    let mut ages = HashMap::from([("a", 1), ("b", 2)]);
    if let [Some(a), Some(b), None] = ages.get_disjoint_mut(["a", "b", "c"]) {
        std::mem::swap(a, b);
    }
    show!(
        ages["a"],
        ages.extract_if(|_, v| *v == 1).collect::<Vec<_>>(),
        ages
    );
    let mut option = Some(1);
    option.as_mut_slice()[0] = 2;
    show!(option, Bound::Included(&1).cloned().map(|x| x + 1));
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Name(String);
impl Borrow<str> for Name {
    fn borrow(&self) -> &str {
        &self.0
    }
}

struct Span<T>(T, T);
impl<T> RangeBounds<T> for Span<T> {
    fn start_bound(&self) -> Bound<&T> {
        Bound::Excluded(&self.0)
    }
    fn end_bound(&self) -> Bound<&T> {
        Bound::Included(&self.1)
    }
}

fn own_impls() {
    let names = || ["ann", "bob", "cy"].map(|it| Name(it.to_string()));
    let mut map: BTreeMap<_, _> = names().into_iter().zip(1..).collect();
    *map.get_mut("bob").unwrap() += 10;
    show!(
        map["bob"],
        map.contains_key("al"),
        map.remove("ann"),
        map.split_off("c"),
        map
    );
    let mut set = HashSet::from(names());
    show!(
        set.get("cy"),
        set.take("ann"),
        set.remove("ann"),
        set.contains(&Name("bob".into()))
    );
    let tree = BTreeSet::from(['a', 'b', 'c', 'd']);
    show!(
        tree.range(Span('a', 'c')).collect::<Vec<_>>(),
        Span(1, 3).contains(&1)
    );
    let words = BTreeSet::from(["a".to_string(), "b".to_string()]);
    show!(
        words
            .range::<str, _>((Bound::Excluded("a"), Bound::Unbounded))
            .next()
    );
    let mut text = String::from("hello");
    show!(text.drain(Span(0, 2)).collect::<String>(), text);
}

fn counted_calls() {
    let mut v = vec![5, 3, 8, 1, 9, 2];
    v.sort_unstable_by(|a, b| {
        print!("{a}{b} ");
        a.cmp(b)
    });
    let mut calls = 0;
    let found = v.binary_search_by(|x| {
        calls += 1;
        x.cmp(&5)
    });
    show!(found, calls);
    let cells: Vec<_> = (0..30)
        .map(|i| std::rc::Rc::new(std::cell::RefCell::new(i * 7 % 30)))
        .collect();
    let mut order = cells.clone();
    order.sort_by_key(|cell| *std::cell::RefCell::borrow(&cell.clone()));
    show!(order[29]);
}

fn main() {
    slices();
    growing();
    own_impls();
    counted_calls();
    Vec::<(u32, String)>::with_capacity(usize::MAX / 16);
}
