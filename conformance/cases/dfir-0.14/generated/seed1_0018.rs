type Item = (u32, u32);

fn main() {
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        unzip1 = source_iter([(1, 2), (2, 0), (0, 2), (2, 0)])
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        source_stream(input2) -> [1]join4;
        unzip1[0] -> [0]join4;
        join4 = join::<'static>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        unzip1[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        join4[all] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        join4[low] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    for x in [(1, 0), (1, 4), (1, 4), (1, 4)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
