type Item = (u32, u32);

fn main() {
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_iter([(1, 4)]) -> tee();
        tee9 -> [0]union1;
        tee11 -> [1]union1;
        union1 = union() -> tee();
        tee11 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union1 -> tee() -> [input]defer_signal5;
        tee11 -> [signal]defer_signal5;
        defer_signal5 = defer_signal()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> flat_map(|(k, v): Item| [(k, v), (v, k)]) -> [0]union8;
        source_stream(input7) -> [1]union8;
        union8 = union() -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 2), (1, 2)] { send7.send(x).unwrap(); }
    flow.run_tick();
}
