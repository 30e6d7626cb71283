use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        demux5 = source_stream(input0)
            -> reduce(|a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> map(|x: Item| Max::new(x.1)) -> lattice_merge::<'static, Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.0))
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        tee11 -> sort::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip7 = tee11 -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        tee11 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        tee11 = demux5[all] -> tee();
        demux5[low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip7[0] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip7[1] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 1), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
