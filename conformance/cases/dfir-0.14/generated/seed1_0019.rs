use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
use dfir_rs::util::Persistence;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0)
            -> map(|x: Item| if x.1 == 1 { Persistence::Delete((x.0, 0)) } else { Persistence::Persist(x) })
            -> persist_mut::<'mutable>() -> tee();
        tee9 -> [0]zip_longest3;
        tee9 -> [1]zip_longest3;
        zip_longest3 = zip_longest()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
            -> [0]union5;
        union5 = union() -> tee();
        union5 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> [1]union5;
        union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (1, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
