type Item = (u32, u32);

fn main() {
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_iter([(1, 2), (1, 2), (2, 1), (0, 1), (2, 1), (0, 0), (0, 0), (2, 0)])
            -> tee();
        source_iter([(2, 1), (2, 2), (0, 0), (1, 0), (2, 1)])
            -> map(|(k, v): Item| { let total: Item = #fold2; (k, (v + total.1) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        fold2 = tee10
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        source_stream(input7)
            -> map(|x: Item| { let total: Option<Item> = #reduce_no_replay5; (x.0, total.unwrap_or(x).1) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        reduce_no_replay5 = tee10
            -> reduce_no_replay::<'tick>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        source_stream(input10) -> sort() -> map(|(k, v): Item| (k, 12 / v))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (2, 0), (2, 2), (2, 1), (2, 1), (0, 0), (2, 1), (2, 1)] { send7.send(x).unwrap(); }
    for x in [(2, 2), (0, 0), (0, 0), (2, 2)] { send10.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (0, 2), (2, 1), (1, 2)] { send10.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2)] { send10.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (0, 2), (1, 2), (1, 2), (1, 2), (0, 1), (0, 0)] { send7.send(x).unwrap(); }
    for x in [(2, 2), (2, 2)] { send10.send(x).unwrap(); }
    flow.run_tick_sync();
}
