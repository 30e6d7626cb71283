use dfir_rs::lattices::map_union::{KeyedBimorphism, MapUnionBTreeMap};
use dfir_rs::lattices::set_union::*;
use dfir_rs::lattices::{LatticeBimorphism, Max, PairBimorphism, closure_to_bimorphism};
use std::collections::BTreeMap;

struct Least;

impl LatticeBimorphism<Max<u8>, Max<u8>> for Least {
    type Output = Max<u8>;

    fn call(&mut self, a: Max<u8>, b: Max<u8>) -> Max<u8> {
        Max::new(a.into_reveal().min(b.into_reveal()))
    }
}

fn main() {
    let left = MapUnionBTreeMap::<char, Max<u8>>::new_from([('a', Max::new(1)), ('b', Max::new(5))]);
    let right = MapUnionBTreeMap::<char, Max<u8>>::new_from([('b', Max::new(3)), ('c', Max::new(9))]);
    println!("{:?}", KeyedBimorphism::<BTreeMap<_, _>, _>::new(PairBimorphism).call(left, right));
    let mut sum = closure_to_bimorphism(|a: Max<u8>, b: Max<u8>| Max::new(a.into_reveal() + b.into_reveal()));
    println!("{:?}", sum.call(Max::new(1), Max::new(2)));

    let (send, numbers) = dfir_rs::util::unbounded_channel::<u8>();
    let mut flow = dfir_rs::dfir_syntax! {
        lhs = source_stream(numbers) -> map(SetUnionSingletonSet::new_from) -> state::<'static, SetUnionBTreeSet<u8>>();
        rhs = source_iter(['b', 'a']) -> map(SetUnionSingletonSet::new_from) -> state::<'static, SetUnionBTreeSet<char>>();
        lhs -> [0]pairs;
        rhs -> [1]pairs;
        pairs = lattice_bimorphism(CartesianProductBimorphism::<Vec<_>>::default(), #lhs, #rhs)
            -> for_each(|x| println!("{x:?}"));
    };
    for batch in [vec![2, 1], vec![], vec![1, 3]] {
        batch.into_iter().for_each(|n| send.send(n).unwrap());
        flow.run_tick();
    }

    let mut flow = dfir_rs::dfir_syntax! {
        lhs = source_iter([2u8, 7]) -> map(Max::new) -> state::<Max<u8>>();
        rhs = source_iter([5u8]) -> map(Max::new) -> state::<Max<u8>>();
        lhs -> [0]least;
        rhs -> [1]least;
        least = lattice_bimorphism(Least, #lhs, #rhs) -> for_each(|x| println!("{x:?}"));
    };
    flow.run_tick();
}
