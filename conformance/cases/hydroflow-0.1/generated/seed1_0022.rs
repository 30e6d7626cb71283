type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        demux1 = source_stream(input0)
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        demux1[low] -> map(|(k, v): Item| (v, k))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        repeat_iter([(0, 0), (1, 1), (1, 0), (1, 1), (1, 2), (1, 1), (1, 0), (0, 0)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        demux1[all] -> for_each(|x: Item| relay4.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input5) -> map(|(k, v): Item| ((k + 1) % 3, v)) -> identity()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 0), (0, 2), (1, 2), (0, 2), (1, 2)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 1), (0, 2), (0, 2), (0, 2), (1, 1), (0, 2)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    drop(send0);
    second.run_tick();
    flow.run_tick();
    for x in [(1, 2), (1, 0), (1, 2), (0, 2), (1, 0), (0, 1), (0, 0), (1, 1)] { send5.send(x).unwrap(); }
    drop(send5);
    second.run_tick();
    flow.run_tick();
}
