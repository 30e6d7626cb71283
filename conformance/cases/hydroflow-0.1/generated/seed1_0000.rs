use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send6, input6) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13 = source_stream(input1) -> tee();
        tee13 -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32)) -> batch(3, input6)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee13 -> map(|x: Item| Max::new(x.1)) -> lattice_merge::<'tick, Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.0)) -> tee()
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    for x in [(0, 1), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 2)] { send1.send(x).unwrap(); }
    send6.send(()).unwrap();
    send6.send(()).unwrap();
    send6.send(()).unwrap();
    send6.send(()).unwrap();
    flow.run_tick();
    for x in [(2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 2)] { send1.send(x).unwrap(); }
    send6.send(()).unwrap();
    send6.send(()).unwrap();
    flow.run_available();
    println!("--");
}
