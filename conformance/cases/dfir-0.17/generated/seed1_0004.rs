type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        sort_by_key1 = source_stream(input0) -> sort_by_key(|x: &Item| &x.0);
        optional3 = source_stream(input2)
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100)) -> optional();
        source_stream5 = source_stream(input4);
        loop {
            union8 = union() -> tee();
            union8 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> defer_tick()
                -> [1]union8;
            union8 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            union14 = union() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            sort_by_key1 -> batch_lazy()
                -> map(|(k, v): Item| { let held: &Option<Item> = #{1} optional3; (k, (v + held.map_or(7, |x| x.1)) % 100) })
                -> [0]union14;
            source_stream5 -> batch_eager()
                -> map(|x: Item| { let held: &mut Option<Item> = #{0} mut optional3; *held = (x.1 > 0).then_some(x); x })
                -> [0]union8;
            source_iter13 -> batch() -> [1]union14;
        };
        source_iter13 = source_iter([(1, 4), (1, 4)]);
    };
    flow.run_tick_sync();
    for x in [(1, 4), (1, 4)] { send2.send(x).unwrap(); }
    for x in [(2, 1), (1, 0)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(2, 4), (1, 3), (0, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (1, 0), (1, 2)] { send2.send(x).unwrap(); }
    for x in [(2, 4), (1, 1)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
}
