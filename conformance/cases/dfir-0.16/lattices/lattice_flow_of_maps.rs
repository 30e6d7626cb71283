use dfir_rs::dfir_syntax;
use dfir_rs::lattices::map_union::{MapUnionBTreeMap, MapUnionSingletonMap};
use dfir_rs::lattices::set_union::{SetUnionBTreeSet, SetUnionSingletonSet};

type Groups = MapUnionBTreeMap<u8, SetUnionBTreeSet<char>>;

fn main() {
    let (send, input) = dfir_rs::util::unbounded_channel::<(u8, char)>();
    let mut flow = dfir_syntax! {
        source_stream(input)
            -> map(|(key, item)| MapUnionSingletonMap::new_from((key, SetUnionSingletonSet::new_from(item))))
            -> lattice_fold::<'static>(Groups::default)
            -> for_each(|groups: Groups| println!("{groups:?}"));
    };
    for batch in [[(1, 'a'), (2, 'b')], [(1, 'c'), (2, 'b')]] {
        for item in batch {
            send.send(item).unwrap();
        }
        flow.run_tick_sync();
    }
}
