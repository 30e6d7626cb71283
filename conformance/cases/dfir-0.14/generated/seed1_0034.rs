type Item = (u32, u32);
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32, u32), High(u32, u32) }

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        demux_enum3 = source_iter([(1, 3)]) -> assert(|x: &Item| x.1 < 100)
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> map(|(k, v): Item| if v < 2 { Side::Low(k, v) } else { Side::High(k, v) })
            -> demux_enum::<Side>();
        demux_enum3[Low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux_enum3[High] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
