type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee6 = source_stream(input0)
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> tee();
        tee6 -> [0]merge2;
        tee6 -> [1]merge2;
        merge2 = merge() -> inspect(|x: &Item| println!("{} b {x:?}", context.current_tick()))
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        merge2[0] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        merge2[1] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(50, 2), (50, 3), (98, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(50, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(98, 3), (98, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
