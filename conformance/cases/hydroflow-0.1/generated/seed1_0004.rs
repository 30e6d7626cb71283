type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> filter(|x: &Item| x.1 % 2 == 0)
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        demux2 = tee5
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        demux2[low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux2[all] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    for x in [(2, 4), (1, 3), (0, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
