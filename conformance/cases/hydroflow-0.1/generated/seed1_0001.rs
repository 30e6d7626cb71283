type Value = Vec<u32>;
fn value(n: u32) -> Value {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
fn of_value(x: &Value) -> u32 {
    if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(0, value(1)), (0, value(0)), (1, value(0)), (1, value(0)), (0, value(1)), (0, value(49)), (0, value(0))])
            -> tee() -> [0]merge7;
        source_stream(input1) -> [0]cross_join3;
        source_stream(input2) -> [1]cross_join3;
        cross_join3 = cross_join::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> next_stratum() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        merge7 = merge() -> tee();
        merge7 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> next_tick() -> [1]merge7;
        merge7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, value(1)), (0, value(1)), (1, value(1)), (0, value(1)), (1, value(0)), (0, value(1))] { send1.send(x).unwrap(); }
    for x in [(0, value(49)), (0, value(0)), (1, value(0))] { send2.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, value(49)), (0, value(0)), (0, value(0)), (0, value(1)), (0, value(1)), (0, value(0))] { send1.send(x).unwrap(); }
    for x in [(1, value(49)), (1, value(1)), (1, value(1)), (0, value(49)), (0, value(0)), (1, value(1)), (1, value(0)), (1, value(1))] { send2.send(x).unwrap(); }
    flow.run_tick();
}
