type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> enumerate::<'tick>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> keyed_fold::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32)) -> enumerate()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee10 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
