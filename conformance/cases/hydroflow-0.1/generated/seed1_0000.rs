use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee13 = source_stream(input2) -> tee();
        tee13 -> [neg]difference3;
        tee11 -> [pos]difference3;
        difference3 = difference::<'tick, 'tick>() -> [0]join5;
        source_stream(input4) -> [1]join5;
        join5 = join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee13 -> reduce::<'static>(|a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> [0]join9;
        source_stream(input7) -> [1]join9;
        join9 = join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (1, 0), (2, 1)] { send2.send(x).unwrap(); }
    for x in [(1, 1), (2, 2), (1, 1)] { send4.send(x).unwrap(); }
    for x in [(1, 1), (0, 0), (1, 1)] { send7.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (2, 1), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (1, 1), (0, 0)] { send2.send(x).unwrap(); }
    for x in [(1, 2), (0, 0), (1, 1)] { send4.send(x).unwrap(); }
    for x in [(2, 2), (2, 1), (2, 2), (2, 2)] { send7.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (0, 0)] { send2.send(x).unwrap(); }
    for x in [(2, 1), (1, 0), (1, 1)] { send7.send(x).unwrap(); }
    flow.run_tick();
}
