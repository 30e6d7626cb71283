type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let (send10, input10) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        tee14 = source_stream(input0) -> tee();
        loop {
            union1 = union() -> tee();
            union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_iteration()
                -> [1]union1;
            identity4 = union1 -> identity();
            tee14 -> batch() -> [0]union1;
        };
        tee14 -> filter(|x: &Item| x.0 < x.1)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip7 = tee14 -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        fold11 = source_stream(input8)
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        source_stream(input10)
            -> map(|(k, v): Item| { let total: Item = #fold11; (k, (v + total.1) % 100) })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        identity4 -> all_iterations()
            -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> identity() -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        unzip7[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip7[1] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (1, 1)] { send0.try_send(x).unwrap(); }
    for x in [(1, 0), (1, 0)] { send10.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (1, 4)] { send0.try_send(x).unwrap(); }
    for x in [(0, 0), (0, 0)] { send8.send(x).unwrap(); }
    for x in [(0, 2), (1, 0), (2, 3)] { send10.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (2, 2), (2, 2)] { send10.try_send(x).unwrap(); }
    flow.run_tick();
}
