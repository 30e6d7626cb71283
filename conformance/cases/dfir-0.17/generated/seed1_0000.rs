use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [0]cross_join1;
        tee9 -> [1]cross_join1;
        cross_join1 = cross_join::<'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> sort();
        sort6 = source_stream(input4) -> sort();
        loop {
            zip_longest7 = zip_longest::<'tick>()
                -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
                -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            cross_join1 -> batch() -> [0]zip_longest7;
            sort6 -> batch_lazy() -> [1]zip_longest7;
        };
    };
    for x in [(2, 2), (1, 1), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (2, 1)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
