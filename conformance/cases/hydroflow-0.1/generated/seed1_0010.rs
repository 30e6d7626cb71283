type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> identity() -> sort::<'tick>()
            -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten() -> sort_by(|x: &Item| &x.1)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 4), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
