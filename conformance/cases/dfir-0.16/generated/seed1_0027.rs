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
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_iter((0..129u32).map(|i| (key(i % 97), i % 100))) -> tee();
        tee11
            -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
            -> lattice_reduce()
            -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (key(0u32), e.into_reveal().map_or(99, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
            -> [0]union4;
        tee11 -> [1]union4;
        union4 = union() -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
        tee11 -> unique::<'tick>()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
        source_stream(input4) -> unique::<'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(key(1), 4)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(1), 4), (key(2), 2), (key(1), 4)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_available_sync();
    println!("--");
}
