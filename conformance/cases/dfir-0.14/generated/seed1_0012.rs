type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        partition1 = source_stream(input0) -> partition(|x: &Item, n: usize| x.1 as usize % n);
        tee12 = partition1[1] -> sort() -> tee();
        unzip3 = tee12 -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        tee12 -> sort() -> [pos]anti_join7;
        partition1[0] -> sort() -> map(|(k, _): Item| k) -> [neg]anti_join7;
        anti_join7 = anti_join::<'tick, 'static>()
            -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input8) -> [neg]difference11;
        unzip3[0] -> [pos]difference11;
        difference11 = difference::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip3[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (1, 3), (0, 4)] { send8.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 2)] { send8.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
