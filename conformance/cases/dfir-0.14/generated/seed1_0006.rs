type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        reduce6 = tee9 -> flat_map(|(k, v): Item| [(k, v), (v, k)])
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        tee9 -> enumerate() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> sort()
            -> scan::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(1, 2), (1, 2)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        loop {
            reduce6 -> batch()
                -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
                -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        };
    };
    for x in [(0, 4), (1, 2), (0, 4)] { send0.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (0, 0), (1, 2), (1, 0)] { send0.try_send(x).unwrap(); }
    flow.run_tick();
}
