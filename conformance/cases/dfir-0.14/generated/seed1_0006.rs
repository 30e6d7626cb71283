use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        demux4 = source_iter([(0, 2)]) -> map(|x: Item| Max::new(x.1)) -> state::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        demux4[all] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux4[low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
