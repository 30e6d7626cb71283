type Value = Vec<u32>;
fn value(n: u32) -> Value {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
fn of_value(x: &Value) -> u32 {
    if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        demux1 = source_iter([(1, value(49)), (2, value(99)), (2, value(99))])
            -> demux(|x: Item, var_args!(low, all)| { all.give(x.clone()); if of_value(&x.1) < 2 { low.give(x) } });
        source_iter([(0, value(98)), (1, value(98)), (1, value(49)), (1, value(49))])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input3) -> [0]merge5;
        source_stream(input4) -> [1]merge5;
        merge5 = merge() -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        demux1[all] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux1[low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, value(1)), (2, value(49))] { send3.send(x).unwrap(); }
    for x in [(0, value(49))] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(0)), (1, value(99)), (1, value(99))] { send3.send(x).unwrap(); }
    for x in [(0, value(1)), (1, value(99))] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, value(49)), (2, value(99)), (1, value(49)), (2, value(99))] { send3.send(x).unwrap(); }
    for x in [(2, value(99)), (0, value(98)), (1, value(0))] { send4.send(x).unwrap(); }
    drop(send4);
    flow.run_tick();
}
