use dfir_rs::lattices::Max;
type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
fn of_key(x: &Key) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (Key, u32);

fn main() {
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(key(2), 2), (key(1), 4), (key(2), 2)]) -> flat_map(|x: Item| [x.clone(), x])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14 = source_stream(input2) -> tee();
        tee14 -> sort() -> map(|x: Item| Max::new(x.1)) -> state::<Max<u32>>()
            -> map(|m: Max<u32>| (key(0u32), m.into_reveal())) -> unique::<'static>()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
        tee14 -> unique::<'static>() -> sort()
            -> scan::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(2), 2)] { send2.send(x).unwrap(); }
    flow.run_tick();
    for x in (0..129u32).map(|i| (key(i % 89), i % 7)) { send2.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(0), 3), (key(1), 2)] { send2.send(x).unwrap(); }
    flow.run_tick();
    flow.run_available();
    println!("--");
}
