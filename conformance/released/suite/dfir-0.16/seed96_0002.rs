type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> [0]cross_join1;
        tee10 -> [1]cross_join1;
        cross_join1 = cross_join::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> tee();
        demux_enum4 = cross_join1
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        spin() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux_enum4[High] -> assert_eq([(2, 36), (2, 16)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        cross_join1 -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        demux_enum4[Low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    for x in [(1, 0), (0, 1), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 2), (2, 4), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
