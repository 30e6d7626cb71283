type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        optional1 = tee12 -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> optional();
        demux_enum6 = source_stream(input2)
            -> map(|x: Item| { let held: &mut Option<Item> = #{1} mut optional1; *held = (x.1 > 0).then_some(x); x })
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        tee12
            -> map(|(k, v): Item| { let held: &Option<Item> = #{0} optional1; (k, (v + held.map_or(7, |x| x.1)) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        singleton9 = source_iter([(0, 4), (1, 1)])
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        demux_enum6[Low]
            -> map(|x: Item| { let held: &mut Item = #mut singleton9; held.1 = (held.1 * 3 + x.1) % 100; x })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        demux_enum6[High] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        singleton9 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (1, 3), (0, 1), (1, 3)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 0)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (1, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
