type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        fold3 = source_stream(input0)
            -> assert_eq([(2, 2), (2, 1), (2, 1), (1, 1), (2, 3), (0, 3), (2, 3)])
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        source_stream(input2)
            -> map(|(k, v): Item| { let total: Item = #fold3; (k, (v + total.1) % 100) }) -> sort()
            -> [input]cross_singleton8;
        source_iter([(0, 3), (2, 3), (0, 3)]) -> sort() -> [single]cross_singleton8;
        cross_singleton8 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        cross_singleton8[Low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        cross_singleton8[High]
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 1), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (1, 1), (2, 2), (0, 0)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (1, 3), (2, 4), (1, 3)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 3), (0, 3), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
