type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> keyed_fold::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> identity() -> sort() -> [pos]difference5;
        source_iter([(0, 3), (0, 0), (0, 4)]) -> [neg]difference5;
        difference5 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (1, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
