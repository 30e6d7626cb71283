use dfir_rs::lattices::union_find::{UnionFindBTreeMap, UnionFindSingletonMap};
use dfir_rs::lattices::{IsBot, Merge};
use std::cell::Cell;

fn main() {
    let mut groups = UnionFindBTreeMap::<char>::default();
    println!("{} {:?} {:?}", groups.is_bot(), groups.union('b', 'a'), groups.union('c', 'b'));
    let before = groups.clone();
    println!("{groups:?}");
    println!("{:?} {:?}", groups.same('a', 'c'), groups.same('a', 'z'));
    println!("{groups:?}\n{before:?}");
    println!("{}", groups.merge(UnionFindSingletonMap::new_from(('z', Cell::new('a')))));
    println!("{:?} {}", groups.partial_cmp(&before), groups == before);

    let ring = UnionFindBTreeMap::<u8>::new_from([(1, Cell::new(2)), (2, Cell::new(1))]);
    println!("{:?}", ring.same(1, 2));
    println!("{ring:?}");

    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1u8, 2u8), (3, 4), (2, 3), (7, 8)])
            -> map(|(a, b)| UnionFindSingletonMap::new_from((a, Cell::new(b))))
            -> lattice_fold(UnionFindBTreeMap::<u8>::default)
            -> for_each(|all: UnionFindBTreeMap<u8>| println!("{:?} {:?}", all.same(1, 4), all.same(1, 7)));
    };
    flow.run_available_sync();
}
