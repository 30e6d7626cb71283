type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip1 = source_stream(input0) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip1[0] -> filter(|x: &Item| x.1 % 2 == 0) -> tee()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip1[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (1, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
