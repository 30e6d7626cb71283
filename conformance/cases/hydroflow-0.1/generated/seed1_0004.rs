type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee7 = source_stream(input0) -> tee();
        tee7 -> [0]merge1;
        tee9 -> [1]merge1;
        merge1 = merge() -> tee();
        tee9 = merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 = tee9 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee10 -> null();
        tee10 -> [neg]difference6;
        tee7 -> [pos]difference6;
        difference6 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 1), (1, 0), (1, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
