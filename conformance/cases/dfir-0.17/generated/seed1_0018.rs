#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Seat { row: i32, left: bool }
type Key = Seat;
fn key(n: u32) -> Key {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
fn of_key(x: &Key) -> u32 {
    (x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }
}
type Item = (Key, u32);

fn main() {
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        map4 = source_iter([(key(49), 4), (key(49), 0), (key(98), 2)])
            -> map(|(k, v): Item| { let held: &Item = #{0} singleton2; (k, (v + held.1) % 100) });
        singleton2 = source_iter((0..32u32).map(|i| (key(i % 3), i % 5)))
            -> fold(|| (key(0u32), 1u32), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        loop {
            loop {
                union5 = union() -> tee();
                union5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union5;
                identity8 = union5 -> identity();
                batch_eager14 -> batch() -> [0]union5;
            };
            batch_eager14 = map4 -> batch_eager();
            all_iterations17 = identity8 -> all_iterations();
            source_stream9 -> batch() -> unique::<'static>()
                -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        };
        source_stream9 = source_stream(input10);
        singleton2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        all_iterations17 -> all_iterations() -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(98), 2), (key(49), 4), (key(98), 4)] { send10.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(49), 4), (key(98), 4), (key(49), 4)] { send10.send(x).unwrap(); }
    flow.run_tick_sync();
}
