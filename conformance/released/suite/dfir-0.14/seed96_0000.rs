type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        unzip7 = source_iter([(0, 2), (1, 4), (2, 2)])
            -> map(|x: Item| { let total: Option<Item> = #reduce2; (x.0, total.unwrap_or(x).1) })
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        reduce2 = tee9
            -> reduce::<'tick>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        demux_enum5 = tee9 -> assert_eq([(1, 2), (2, 0), (2, 0), (0, 2), (0, 3), (1, 0)])
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        demux_enum5[Low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux_enum5[High] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip7[0] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip7[1] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(0, 3), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
