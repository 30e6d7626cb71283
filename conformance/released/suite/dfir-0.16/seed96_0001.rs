use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_stream(input0) -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> tee();
        tee7 -> defer_tick_lazy() -> [0]union4;
        tee7 -> [1]union4;
        union4 = union() -> [0]join5;
        tee7 -> [1]join5;
        join5 = join::<'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (0, 3), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
