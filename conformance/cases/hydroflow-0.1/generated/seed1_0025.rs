type Item = (u32, u32);

fn main() {
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee7 = source_iter([(2, 3), (0, 3), (2, 3)]) -> tee();
        tee8 = source_stream(input1) -> tee();
        tee8 -> [neg]difference2;
        tee7 -> [pos]difference2;
        difference2 = difference::<'tick, 'static>() -> sort()
            -> reduce::<'tick>(|a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        demux3 = tee7
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        tee8 -> reduce::<'tick>(|a: Item, x: Item| (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        demux3[all] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux3[low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(1, 1), (2, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (2, 1), (2, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
