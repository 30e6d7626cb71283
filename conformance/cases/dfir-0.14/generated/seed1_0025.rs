type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send4, input4) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        unzip1 = source_stream(input0) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip1[0] -> defer_tick()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input4) -> sort_by_key(|x: &Item| &x.0)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        unzip1[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.try_send(x).unwrap(); }
    for x in [(1, 2), (0, 2), (0, 2)] { send4.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (2, 2)] { send0.try_send(x).unwrap(); }
    for x in [(0, 2)] { send4.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 0)] { send0.try_send(x).unwrap(); }
    for x in [(2, 1)] { send4.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    for x in [(2, 1), (1, 0), (1, 0)] { send4.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(0, 2), (2, 1), (2, 1)] { send0.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
