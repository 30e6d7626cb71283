use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        tee12 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        loop {
            loop {
                union2 = union() -> tee();
                union2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union2;
                union2 -> identity()
                    -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
                batch13 -> batch() -> [0]union2;
            };
            batch13 = tee12 -> batch();
        };
        state6 = tee12 -> map(|x: Item| Max::new(x.1)) -> state::<'tick, Max<u32>>();
        state6[items] -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> sort()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        state6[state] -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input8) -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1), (2, 4), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 0)] { send8.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 4)] { send8.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
