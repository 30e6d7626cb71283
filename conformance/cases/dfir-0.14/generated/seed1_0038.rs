type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_stream(input0) -> tee();
        tee7 -> [0]join_multiset1;
        tee7 -> [1]join_multiset1;
        join_multiset1 = join_multiset::<'static, 'static>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100));
        loop {
            tee9 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            tee9 = join_multiset1 -> batch()
                -> reduce_keyed::<'loop>(|a: &mut u32, v: u32| *a = (*a + v) % 100) -> tee();
        };
        tee7 -> [1]cross_join_multiset5;
        cross_join_multiset5 = cross_join_multiset::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> all_iterations() -> [0]cross_join_multiset5;
    };
    flow.run_tick();
    for x in [(key(0), 2), (key(0), 1), (key(0), 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(key(0), 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
