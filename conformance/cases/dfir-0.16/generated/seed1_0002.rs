type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let relay8 = send9.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee14 = source_stream(input0) -> tee();
        tee14 -> [0]cross_join_multiset1;
        tee14 -> [1]cross_join_multiset1;
        cross_join_multiset1 = cross_join_multiset()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> [0]union3;
        tee16 -> [1]union3;
        union3 = union() -> tee();
        tee16 = union3 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> defer_tick()
            -> tee();
        union3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee16 -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee14 -> for_each(|x: Item| relay8.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input9) -> fold_keyed(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> [0]union13;
        source_stream(input11) -> [1]union13;
        union13 = union() -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 0)] { send11.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 1)] { send9.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    second.run_tick_sync();
    flow.run_tick_sync();
}
