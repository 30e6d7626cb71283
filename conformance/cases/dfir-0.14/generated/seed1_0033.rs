type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        demux_enum3 = source_stream(input0) -> map(|(k, v): Item| (v, k))
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        source_iter([(1, 1)]) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux_enum3[High] -> [0]union5;
        union5 = union() -> tee();
        union5 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]union5;
        union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_stream(input9) -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        demux_enum3[Low] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 1), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (2, 0), (1, 4), (1, 4)] { send9.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (0, 3), (2, 1)] { send9.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 1)] { send9.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 3), (0, 0), (0, 0)] { send9.send(x).unwrap(); }
    flow.run_tick();
}
