// Each item may pass before the next has come, and none overtakes another.
#[derive(dfir_rs::DemuxEnum)]
enum Size {
    Low(u32),
    High(u32),
}

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> map(Size::Low)
            -> demux_enum::<Size>();
        items[Low] -> for_each(|(n,)| println!("out {n}"));
        items[High] -> null();
    };
    flow.run_tick_sync();
}
