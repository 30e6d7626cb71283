type Item = (u32, u32);

fn main() {
    let (send3, input3) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip1 = source_iter([(1, 3)]) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        demux5 = unzip1[0] -> tee() -> batch(3, input3)
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        unzip1[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux5[all] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux5[low] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_available();
    println!("--");
}
