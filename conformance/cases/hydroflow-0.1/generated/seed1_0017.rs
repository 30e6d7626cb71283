type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> [pos]difference9;
        tee10 -> next_tick() -> tee() -> identity() -> [neg]difference9;
        difference9 = difference()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 3), (1, 0), (0, 2), (1, 1)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (1, 1), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 1), (0, 0)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 3), (1, 4), (1, 0), (1, 1), (0, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 2), (1, 0)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, 3), (1, 4)] { send5.send(x).unwrap(); }
    flow.run_tick();
}
