use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee15 = source_iter([(0, 3)]) -> tee();
        handoff1 = tee15 -> handoff();
        tee15
            -> map(|(k, v): Item| { let held: &[Item] = #handoff1; (k, (v + held.len() as u32) % 100) })
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch4;
        source_stream(input3) -> [0]union7;
        union7 -> [signal]lattice_fold_batch4;
        lattice_fold_batch4 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> [0]zip_longest13;
        union7 = union() -> tee();
        union7 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> defer_tick()
            -> [1]union7;
        union7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(0, 0), (2, 1), (2, 3)]) -> [1]zip_longest13;
        zip_longest13 = zip_longest::<'tick>()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        handoff1 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 0), (1, 4)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1), (0, 3), (1, 4)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
}
