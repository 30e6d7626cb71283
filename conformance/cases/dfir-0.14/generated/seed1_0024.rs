use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(2, 0), (0, 4)]) -> [0]union1;
        tee14 -> [1]union1;
        union1 = union() -> tee();
        tee13 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee14 = tee13 -> unique() -> defer_tick() -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14 -> [0]join_multiset6;
        tee13 -> [1]join_multiset6;
        join_multiset6 = join_multiset::<'tick, 'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> [0]cross_join8;
        tee13 -> [1]cross_join8;
        cross_join8 = cross_join::<'tick, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        cross_join8[Low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        cross_join8[High] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
