type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        tee6 = source_stream(input0) -> tee();
        tee7 = tee6 -> flat_map(|x: Item| [x, x])
            -> fold_keyed::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100) -> tee();
        tee7 -> map(|(k, v): Item| (v, k))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee6 -> [0]cross_join4;
        tee7 -> [1]cross_join4;
        cross_join4 = cross_join::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 2), (2, 2)] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 0)] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(0, 2), (2, 1), (2, 1)] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
