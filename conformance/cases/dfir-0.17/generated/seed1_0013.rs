use dfir_rs::lattices::Max;
type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_stream(input0) -> tee();
        optional1 = tee13
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 + x.1) % 100))
            -> optional();
        tee13 -> map(|x: Item| Max::new(x.1)) -> lattice_fold::<'tick>(<Max<u32>>::default)
            -> map(|m: Max<u32>| (key(0u32), m.into_reveal()))
            -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> map(|x: Item| { let held: &mut Option<Item> = #{1} mut optional1; *held = (x.1 > 0).then_some(x.clone()); x })
            -> [0]union8;
        union8 = union() -> tee();
        tee16 = union8 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee16 -> defer_tick() -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee16 -> inspect(|x: &Item| println!("{} b {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        optional1 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(0), 0), (key(0), 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(1), 1), (key(1), 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
