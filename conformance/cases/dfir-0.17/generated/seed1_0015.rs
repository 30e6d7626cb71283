type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 4)]) -> [0]union1;
        union1 = union() -> tee();
        union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 = union1 -> sort() -> tee();
        handoff6 = tee12 -> handoff();
        demux_enum9 = tee12
            -> map(|(k, v): Item| { let held: &[Item] = #handoff6; (k, (v + held.len() as u32) % 100) })
            -> sort_by_key(|x: &Item| &x.1)
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        demux_enum9[Low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux_enum9[High] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
