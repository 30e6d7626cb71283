use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        reduce2 = source_stream(input0)
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        tee12 = source_stream(input1)
            -> map(|x: Item| { let total: Option<Item> = #reduce2; (x.0, total.unwrap_or(x).1) })
            -> tee();
        tee12 -> [0]zip_longest4;
        tee12 -> [1]zip_longest4;
        zip_longest4 = zip_longest::<'tick>()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
            -> tee();
        source_stream(input4) -> [signal]defer_signal7;
        zip_longest4 -> [input]defer_signal7;
        defer_signal7 = defer_signal() -> unique() -> [0]zip_longest9;
        zip_longest4 -> [1]zip_longest9;
        zip_longest9 = zip_longest::<'tick>()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (2, 3), (0, 2), (2, 3)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 3), (0, 2), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 3)] { send1.send(x).unwrap(); }
    for x in [(2, 0), (0, 3)] { send4.send(x).unwrap(); }
    flow.run_tick();
}
