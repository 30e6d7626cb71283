use dfir_rs::lattices::collections::{ArraySet, SingletonMap, SingletonSet};
use dfir_rs::lattices::map_union::{MapUnionBTreeMap, MapUnionHashMap, MapUnionSingletonMap};
use dfir_rs::lattices::set_union::{
    SetUnion, SetUnionArray, SetUnionBTreeSet, SetUnionHashSet, SetUnionOptionSet, SetUnionSingletonSet,
};
use dfir_rs::lattices::{DeepReveal, IsBot, LatticeFrom, Max, Merge};

fn main() {
    let mut seen = SetUnionBTreeSet::default();
    println!("{}", seen.is_bot());
    let one = SetUnionSingletonSet::new_from(1);
    println!("{} {} {one:?}", seen.merge(one), seen.merge(one));
    println!("{}", seen == one);
    seen.merge(SetUnion::new(ArraySet([3, 2])));
    seen.merge(SetUnionArray::<i32, 2>::new_from([4, 5]));
    seen.merge(SetUnionOptionSet::<i32>::default());
    println!("{seen:?} {} {:?}", one < seen, one.partial_cmp(&SetUnion::new(SingletonSet(2))));
    let hashed: SetUnionHashSet<i32> = LatticeFrom::lattice_from(one);
    println!("{hashed:?} {}", hashed == SetUnionHashSet::new_from([1]));

    let mut groups = MapUnionBTreeMap::<&str, SetUnionBTreeSet<u8>>::default();
    for (key, item) in [("b", 1), ("a", 2), ("b", 3), ("b", 1)] {
        let delta = MapUnionSingletonMap::new_from((key, SetUnionSingletonSet::new_from(item)));
        print!("{} ", groups.merge(delta));
    }
    println!("{groups:?} {:?}", groups.clone().deep_reveal());

    let mut counts = MapUnionHashMap::<char, Max<u32>>::default();
    let zero = MapUnionSingletonMap::new(SingletonMap('z', Max::new(0)));
    println!("{} {} {zero:?}", counts.merge(zero), counts == zero);
    counts.merge(MapUnionSingletonMap::new(SingletonMap('z', Max::new(2))));
    println!("{:?} {}", counts.as_reveal_ref(), counts > zero);
}
