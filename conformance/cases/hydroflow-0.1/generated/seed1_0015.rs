type Item = (u32, u32);

fn main() {
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(1, 4), (0, 4)]) -> [0]merge2;
        source_stream(input1) -> [1]merge2;
        merge2 = merge() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(1, 0)]) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input4)
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter([(1, 1), (0, 1)])
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 4)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 3), (2, 3)] { send4.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 3)] { send1.send(x).unwrap(); }
    for x in [(2, 0), (2, 2), (2, 2)] { send4.send(x).unwrap(); }
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(0, 4)] { send4.send(x).unwrap(); }
    flow.run_tick();
}
