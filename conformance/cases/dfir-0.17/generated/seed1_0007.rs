type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> reduce_no_replay::<'tick>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> flat_map(|(k, v): Item| [(k, v), (v, k)])
            -> assert_eq([(1, 49), (49, 1), (2, 39), (39, 2), (2, 21), (21, 2), (0, 13), (13, 0)])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(0, 1), (1, 4)]) -> persist::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 3), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 3), (2, 3), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 1), (0, 3), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1), (0, 0), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
