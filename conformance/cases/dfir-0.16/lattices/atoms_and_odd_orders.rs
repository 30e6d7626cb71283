// Atoms, and comparisons that depend on repeats, tombstones or where they stop.
use dfir_rs::lattices::{
    collections::*, map_union::*, set_union::*, set_union_with_tombstones::*, *,
};

fn main() {
    {
        let a: SetUnionArray<i32, 2> = SetUnionArray::new_from([1, 1]);
        let b = SetUnionArray::new_from([1, 2]);
        println!(
            "{:?} {:?} {} {}",
            a.partial_cmp(&b),
            b.partial_cmp(&a),
            a == b,
            b == a
        );
    }
    {
        let mut v: Vec<_> = SetUnionBTreeSet::new_from([1, 2]).atomize().collect();
        println!("{v:?}");
    }
    {
        let m = MapUnionBTreeMap::new_from([(1, SetUnionBTreeSet::new_from([1, 2]))]);
        println!("{:?}", m.atomize().collect::<Vec<_>>());
    }
    {
        println!(
            "{:?} {:?}",
            WithBot::new_from(SetUnionBTreeSet::new_from([1]))
                .atomize()
                .collect::<Vec<WithBot<_>>>()
                .len(),
            WithTop::<SetUnionBTreeSet<u8>>::new(None)
                .atomize()
                .collect::<Vec<_>>()
        );
    }
    {
        let a = Pair::new(Conflict::<u8>::new_from(1), Point::<u8, ()>::new(1));
        let b = Pair::new(Conflict::<u8>::new_from(2), Point::<u8, ()>::new(2));
        println!("{:?}", a.partial_cmp(&b));
    }
    {
        println!(
            "{:?} {:?} {:?}",
            Min::new(1).max(Min::new(2)),
            Min::new(1).cmp(&Min::new(2)),
            {
                let mut v = vec![Min::new(1), Min::new(3)];
                v.sort();
                v
            }
        );
    }
    {
        let a = MapUnionVec::new(VecMap::new(vec![1, 1], vec![Max::new(1u8), Max::new(5)]));
        let mut b = MapUnionBTreeMap::<i32, Max<u8>>::default();
        println!("{} {b:?} {:?}", b.clone().merge(a.clone()), a.deep_reveal());
    }
    {
        println!(
            "{:?}",
            MapUnionOptionMap::new_from((1, Max::new(2))).deep_reveal()
        );
    }
    {
        let mut a = DomPair::new(SetUnionBTreeSet::new_from([1]), Max::new(1));
        println!(
            "{} {a:?}",
            a.clone()
                .merge(DomPair::new(SetUnionBTreeSet::new_from([2]), Max::new(0)))
        );
    }
    {
        let a = SetUnionWithTombstonesBTreeSet::new_from([1], [1]);
        let b = SetUnionWithTombstonesBTreeSet::new_from([], [1]);
        println!("{:?} {}", a.partial_cmp(&b), a == b);
    }
    {
        let mut a = SetUnionVec::new(vec![1]);
        println!(
            "{} {a:?}",
            a.clone().merge(SetUnionSingletonSet::new_from(1))
        );
        let mut d = SetUnion::new(std::collections::VecDeque::from([1]));
        d.merge(a);
        d.as_reveal_mut().push_front(0);
        println!("{d:?}");
    }
    {
        println!(
            "{:?} {:?}",
            Max::<u8>::new(1).naive_cmp(&Max::new(2)),
            Merge::merge_owned(Min::new('a'), Min::new('b'))
        );
    }
    {
        println!("{:?}", Max::new(f64::NAN).partial_cmp(&Max::new(1.0)));
        println!(
            "{}",
            Conflict::<f64>::new_from(f64::NAN) == Conflict::<f64>::new_from(f64::NAN)
        );
    }
}
