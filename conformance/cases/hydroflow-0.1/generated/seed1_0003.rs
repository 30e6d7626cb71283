type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_tick()
            -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> inspect(|x: &Item| println!("{} b {x:?}", context.current_tick()))
            -> inspect(|x: &Item| println!("{} c {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        source_stream(input7) -> persist::<'static>()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(49, 4), (49, 1), (1, 4), (49, 2)] { send0.send(x).unwrap(); }
    for x in [(49, 1), (1, 4), (49, 2), (49, 4), (1, 0), (1, 0)] { send7.send(x).unwrap(); }
    flow.run_tick();
    for x in [(49, 4), (1, 4), (1, 4), (49, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
