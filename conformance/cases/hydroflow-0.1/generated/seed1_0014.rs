type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_iter([(0, 0), (2, 2)]) -> sort() -> tee();
        demux4 = tee5 -> map(|(k, v): Item| ((k + 1) % 3, v))
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        tee5 -> unique::<'tick>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux4[all] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux4[low] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
