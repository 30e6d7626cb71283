use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        reduce_no_replay2 = source_stream(input0)
            -> reduce_no_replay(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        tee15 = source_stream(input1) -> tee();
        tee16 = tee15
            -> map(|x: Item| { let total: Option<Item> = #reduce_no_replay2; (x.0, total.unwrap_or(x).1) })
            -> tee();
        tee16 -> [0]zip_longest4;
        tee16 -> [1]zip_longest4;
        zip_longest4 = zip_longest::<'tick>()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
            -> [input]defer_signal7;
        source_stream(input4) -> [signal]defer_signal7;
        defer_signal7 = defer_signal()
            -> fold_no_replay::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        source_iter([(1, 2), (2, 3), (0, 2)])
            -> map(|(k, v): Item| { let total: Item = #defer_signal7; (k, (v + total.1) % 100) })
            -> defer_tick() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee15
            -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
            -> lattice_fold::<'tick>(<dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>>::default)
            -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (0u32, e.into_reveal().map_or(100, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (2, 3), (0, 2), (2, 3)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 3), (0, 2), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 3)] { send1.send(x).unwrap(); }
    for x in [(2, 0), (0, 3)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
}
