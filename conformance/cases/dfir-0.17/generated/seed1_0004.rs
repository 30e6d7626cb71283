type Item = (u32, u32);

fn main() {
    let (sink9, mut sunk9) = dfir_rs::util::unsync_channel::<Item>(None);
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_iter([(0, 4), (0, 4), (1, 0)]) -> tee();
        tee10 -> [0]union1;
        union1 = union() -> [0]union5;
        tee11 = union5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee11 -> defer_tick() -> [1]union1;
        union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union5 = union() -> tee();
        tee11 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union5;
        tee11 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee10 -> dest_sink(sink9);
    };
    flow.run_tick_sync();
    for x in dfir_rs::util::ready_iter(&mut sunk9) { println!("sink9 {x:?}"); }
    flow.run_tick_sync();
    for x in dfir_rs::util::ready_iter(&mut sunk9) { println!("sink9 {x:?}"); }
    flow.run_tick_sync();
    for x in dfir_rs::util::ready_iter(&mut sunk9) { println!("sink9 {x:?}"); }
    flow.run_tick_sync();
    for x in dfir_rs::util::ready_iter(&mut sunk9) { println!("sink9 {x:?}"); }
}
