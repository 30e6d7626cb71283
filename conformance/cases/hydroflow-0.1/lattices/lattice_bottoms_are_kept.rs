use hydroflow::lattices::map_union::{MapUnionBTreeMap, MapUnionSingletonMap};
use hydroflow::lattices::set_union::{SetUnionBTreeSet, SetUnionSingletonSet};
use hydroflow::lattices::{ConvertFrom, Max, Merge, Min};

fn main() {
    println!("{:?} {:?}", Max::<i32>::default(), Min::<i32>::default());
    let mut counts = MapUnionBTreeMap::<char, Max<u32>>::default();
    println!("{}", counts.merge(MapUnionSingletonMap::new_from(('z', Max(0)))));
    println!("{:?}", counts.0);
    let set: SetUnionBTreeSet<u8> = ConvertFrom::from(SetUnionSingletonSet::<u8>::new_from(1));
    println!("{set:?} {:?}", [Min(1), Min(2)].iter().max());
}
