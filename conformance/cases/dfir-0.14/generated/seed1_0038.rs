use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> fold_keyed::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> sort()
            -> [0]zip_longest5;
        source_stream(input4) -> [1]zip_longest5;
        zip_longest5 = zip_longest()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (key(9), b.1) })
            -> tee();
        zip_longest5 -> [0]join_multiset7;
        zip_longest5 -> [1]join_multiset7;
        join_multiset7 = join_multiset::<'tick, 'tick>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(0), 0), (key(0), 3)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(0), 2), (key(0), 1), (key(0), 2)] { send0.send(x).unwrap(); }
    for x in [(key(98), 4), (key(0), 3)] { send4.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(key(0), 3)] { send0.send(x).unwrap(); }
    for x in [(key(98), 2), (key(0), 1), (key(0), 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
}
