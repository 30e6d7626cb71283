type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee6 = tee5 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> tee();
        tee6 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee5 -> inspect(|x: &Item| println!("{} c {x:?}", context.current_tick())) -> [0]merge4;
        tee6 -> [1]merge4;
        merge4 = merge() -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(99, 0), (99, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
