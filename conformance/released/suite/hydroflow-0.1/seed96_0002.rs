type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee8 = source_stream(input0) -> sort::<'tick>() -> tee();
        tee8 -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> [pos]difference4;
        source_stream(input3) -> [neg]difference4;
        difference4 = difference()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 4), (1, 1), (2, 3)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip6 = tee8 -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip6[0] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip6[1] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, 3), (1, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (1, 2), (1, 4)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_tick();
}
