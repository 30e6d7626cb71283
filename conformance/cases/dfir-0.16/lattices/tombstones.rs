use dfir_rs::lattices::collections::{EmptyMap, EmptySet, SingletonMap, SingletonSet};
use dfir_rs::lattices::map_union_with_tombstones::*;
use dfir_rs::lattices::set_union_with_tombstones::*;
use dfir_rs::lattices::{IsBot, LatticeFrom, Max, Merge};

fn main() {
    let mut cart = SetUnionWithTombstonesHashSet::<u8>::new_from([1, 2], []);
    let before = cart.clone();
    let removal = SetUnionWithTombstonesTombstoneOnlySet::new(EmptySet::default(), SingletonSet(1u8));
    println!("{removal:?}");
    println!("{} {cart:?} {:?}", cart.merge(removal), cart.partial_cmp(&before));
    println!("{} {}", cart.merge(before.clone()), cart == before);
    let apart = SetUnionWithTombstonesHashSet::<u8>::new_from([1, 2, 3], []);
    println!("{:?} {}", cart.partial_cmp(&apart), cart.is_bot());
    let listed = SetUnionWithTombstonesVec::new(vec![3u8, 2], vec![9]);
    println!("{:?}", SetUnionWithTombstonesBTreeSet::<u8>::lattice_from(listed));

    let put = |key: char, n: u8| {
        MapUnionWithTombstonesSingletonMapOnly::new(SingletonMap(key, Max::new(n)), EmptySet::default())
    };
    let mut table = MapUnionHashMapWithTombstoneHashSet::<char, Max<u8>>::default();
    println!("{} {}", table.merge(put('a', 0)), table.is_bot());
    println!("{} {} {table:?}", table.merge(put('a', 2)), table.merge(put('a', 1)));
    let before = table.clone();
    let removal = MapUnionWithTombstonesTombstoneSingletonSetOnly::<char, Max<u8>>::new(
        EmptyMap::default(),
        SingletonSet('a'),
    );
    println!("{} {} {table:?}", table.merge(removal), table.merge(put('a', 9)));
    println!("{} {:?}", table > before, table.as_reveal_ref());
}
