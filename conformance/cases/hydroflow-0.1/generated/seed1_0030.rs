type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee7 = source_stream(input0) -> tee();
        source_stream(input1) -> [1]merge2;
        tee7 -> [0]merge2;
        merge2 = merge() -> [pos]anti_join3;
        anti_join3 = anti_join() -> tee();
        tee7 -> map(|(k, _): Item| k) -> [neg]anti_join3;
        anti_join3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        anti_join3 -> next_stratum()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (0, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 1), (2, 1), (2, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (1, 2), (1, 0), (0, 0), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (2, 0), (2, 2), (2, 2), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (2, 2), (1, 1), (2, 1), (2, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (0, 2), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0), (0, 0), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(0, 2), (1, 2), (1, 0), (1, 1), (0, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 0), (2, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 1), (2, 0), (0, 1), (2, 2), (2, 1), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 2), (1, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
