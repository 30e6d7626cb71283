type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee4 = source_stream(input0) -> tee();
        tee4 -> next_stratum()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee4 -> tee() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 2), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
