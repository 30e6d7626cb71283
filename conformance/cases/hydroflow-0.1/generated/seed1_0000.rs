type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0)
            -> keyed_fold::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> tee();
        tee5 -> identity() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> [neg]difference4;
        tee5 -> [pos]difference4;
        difference4 = difference()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (1, 1), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (1, 4), (0, 3)] { send3.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
