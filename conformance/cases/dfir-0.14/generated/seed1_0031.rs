type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> fold_keyed::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> [0]union5;
        union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union5 = union() -> tee();
        union5 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> defer_tick() -> [1]union5;
        union5 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux_enum9 = partition4[1]
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        loop {
            fold_keyed3 = tee11 -> batch()
                -> fold_keyed::<'loop>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100);
        };
        partition4 = fold_keyed3 -> all_iterations()
            -> partition(|x: &Item, n: usize| x.1 as usize % n);
        partition4[0] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        demux_enum9[Low] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        demux_enum9[High] -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (1, 3), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (2, 1), (2, 3), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
