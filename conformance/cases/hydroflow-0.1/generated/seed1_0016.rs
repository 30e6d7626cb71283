type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee12 = source_stream(input0) -> tee();
        tee12 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip5 = tee12 -> sort_by(|x: &Item| &x.0) -> map(|(k, v): Item| ((k, v), (v, k)))
            -> unzip();
        unzip5[1] -> reduce::<'tick>(|a: Item, x: Item| (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip5[0] -> [0]merge8;
        merge8 = merge() -> tee();
        merge8 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> [1]merge8;
        merge8 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
