type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> keyed_reduce(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> keyed_fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| relay6.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input7) -> next_tick()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 2)] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(2, 2), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (0, 1)] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(2, 2)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
