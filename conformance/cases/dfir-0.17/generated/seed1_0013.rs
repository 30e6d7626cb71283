type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee4 = source_stream(input0) -> tee();
        loop {
            tee4 -> batch()
                -> reduce_no_replay::<'tick>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            sort_by_key2 = tee4 -> batch() -> sort_by_key(|x: &Item| &x.0);
        };
        sort_by_key2 -> all_iterations() -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 0), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0), (0, 4), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
