type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        source_iter([(0, 2), (1, 4), (2, 2)])
            -> map(|x: Item| { let total: Option<Item> = #reduce_no_replay2; (x.0, total.unwrap_or(x).1) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        reduce_no_replay2 = tee8
            -> reduce_no_replay::<'tick>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        unzip6 = tee8 -> assert_eq([(1, 2), (2, 0), (2, 0), (0, 2), (0, 3), (1, 0)])
            -> defer_tick() -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip6[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip6[1] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(0, 3), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
