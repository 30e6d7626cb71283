use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send8, input8) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(1, 0), (1, 1), (1, 0)]) -> [0]merge5;
        source_stream(input1) -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> [0]join10;
        source_iter([(0, 1), (1, 4), (0, 1)]) -> [1]join12;
        merge5 = merge() -> tee();
        merge5 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> [1]merge5;
        merge5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input8) -> [1]join10;
        join10 = join::<'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [0]join12;
        join12 = join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1)] { send1.send(x).unwrap(); }
    for x in [(1, 1), (1, 1)] { send8.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(1, 2), (0, 4), (1, 2)] { send1.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 0), (1, 2)] { send1.send(x).unwrap(); }
    for x in [(1, 0)] { send8.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
