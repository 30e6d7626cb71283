type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee14 = source_stream(input0) -> tee();
        tee14 -> [0]join_fused_rhs1;
        tee14 -> [1]join_fused_rhs1;
        join_fused_rhs1 = join_fused_rhs::<'static, 'static>(Reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> tee();
        join_fused_rhs1 -> [0]union3;
        union3 = union() -> tee();
        union3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union3;
        union3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 3)]) -> [1]join_fused_rhs8;
        join_fused_rhs1 -> [0]join_fused_rhs8;
        join_fused_rhs8 = join_fused_rhs(Reduce(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> partition(|x: &Item, [low, high]| if x.1 < 2 { low } else { high });
        demux11 = join_fused_rhs8[high]
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        demux11[all] -> sort() -> tee()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        join_fused_rhs8[low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux11[low] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 1), (0, 2), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
