type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send6, input6) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge2;
        tee7 = source_stream(input1) -> tee();
        tee7 -> [1]merge2;
        merge2 = merge() -> [pos]anti_join4;
        source_stream(input6) -> map(|(k, _): Item| k) -> [neg]anti_join4;
        anti_join4 = anti_join()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee7 -> unique() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(50, 2)] { send0.send(x).unwrap(); }
    for x in [(50, 2), (49, 1)] { send1.send(x).unwrap(); }
    for x in [(50, 0)] { send6.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(50, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (49, 0)] { send1.send(x).unwrap(); }
    for x in [(1, 1), (1, 2), (1, 2)] { send6.send(x).unwrap(); }
    flow.run_tick();
    for x in [(49, 0), (49, 0)] { send0.send(x).unwrap(); }
    for x in [(49, 0)] { send1.send(x).unwrap(); }
    for x in [(50, 2), (49, 0), (50, 2)] { send6.send(x).unwrap(); }
    flow.run_tick();
    for x in [(50, 1), (50, 0), (50, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 1)] { send1.send(x).unwrap(); }
    for x in [(50, 0)] { send6.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(49, 1)] { send0.send(x).unwrap(); }
    for x in [(49, 0), (1, 1), (49, 0)] { send6.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
