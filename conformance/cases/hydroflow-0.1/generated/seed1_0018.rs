use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee10 = source_iter([(1, 2), (2, 0), (0, 2), (2, 0)]) -> persist::<'static>() -> tee();
        source_stream(input2) -> [1]merge3;
        tee10 -> [0]merge3;
        merge3 = merge() -> map(|x: Item| Max::new(x.1)) -> lattice_batch::<Max<u32>>(input4)
            -> map(|m: Max<u32>| (0u32, m.0))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux7 = tee10
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        demux7[low] -> [0]join8;
        demux7[all] -> [1]join8;
        join8 = join::<'tick, 'tick>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    flow.run_available();
    println!("--");
    for x in [(1, 0), (1, 4), (1, 4), (1, 4)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
