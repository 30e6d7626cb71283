use dfir_rs::lattices::collections::SingletonSet;
use dfir_rs::lattices::map_union::{MapUnionBTreeMap, MapUnionSingletonMap};
use dfir_rs::lattices::set_union::SetUnion;
use dfir_rs::lattices::{IsBot, LatticeFrom, Merge};

#[derive(Clone, Debug, PartialEq)]
struct Bits(u8);

impl Merge<Bits> for Bits {
    fn merge(&mut self, other: Bits) -> bool {
        let before = self.0;
        self.0 |= other.0;
        self.0 != before
    }
}

impl LatticeFrom<Bits> for Bits {
    fn lattice_from(other: Bits) -> Self {
        other
    }
}

impl IsBot for Bits {
    fn is_bot(&self) -> bool {
        self.0 == 0
    }
}

fn main() {
    let mut flags = MapUnionBTreeMap::<u8, Bits>::default();
    for (key, bits) in [(1, 1), (2, 0), (1, 4)] {
        flags.merge(MapUnionSingletonMap::new_from((key, Bits(bits))));
    }
    println!("{flags:?}");
    let (a, b) = (SetUnion(SingletonSet(1)), SetUnion(SingletonSet(2)));
    println!("{:?}", (a, 0).partial_cmp(&(b, 0)));
}
