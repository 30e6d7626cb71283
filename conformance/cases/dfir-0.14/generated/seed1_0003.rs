type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union2;
        union2 -> next_stratum()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union2 = union() -> tee();
        union2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union2;
        union2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
