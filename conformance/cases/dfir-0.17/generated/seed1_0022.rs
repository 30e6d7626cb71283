type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        loop {
            loop {
                union1 = union() -> tee();
                tee16 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
                tee16 -> defer_tick() -> [1]union1;
                identity4 = union1 -> identity();
                tee16 -> null();
                loop {
                    union6 = union() -> tee();
                    union6 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
                        -> defer_tick() -> [1]union6;
                    identity9 = union6 -> identity();
                    identity4 -> batch() -> [0]union6;
                };
                batch13 -> batch() -> [0]union1;
                identity9 -> all_iterations()
                    -> map(|(k, v): Item| { let held: &[Item] = #{0} handoff11; (k, (v + held.len() as u32) % 100) })
                    -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
                handoff11 = batch20 -> batch() -> handoff();
                handoff11 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            };
            batch13 = source_stream0 -> batch();
            batch20 = source_iter10 -> batch();
        };
        source_iter10 = source_iter([(1, 3), (1, 1), (1, 1), (1, 3)]);
    };
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (0, 1), (1, 3), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
