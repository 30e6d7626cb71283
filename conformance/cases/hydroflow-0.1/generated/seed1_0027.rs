use hydroflow::compiled::pull::HalfMultisetJoinState;
type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
fn of_key(x: &Key) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (Key, u32);

fn main() {
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(key(1), 1)]) -> [0]merge6;
        tee13 = source_stream(input1) -> tee();
        tee13 -> unique::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input3) -> [1]join4;
        tee13 -> [0]join4;
        join4 = join::<'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100))
            -> reduce::<'tick>(|a: Item, x: Item| (a.0.clone().max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        merge6 = merge() -> tee();
        tee16 = merge6 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> tee();
        tee16 -> unique() -> next_tick() -> [1]merge6;
        merge6 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13 -> [neg]difference11;
        tee16 -> [pos]difference11;
        difference11 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(1), 1), (key(0), 3)] { send1.send(x).unwrap(); }
    for x in [(key(1), 1), (key(1), 1)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(key(1), 1), (key(1), 1)] { send1.send(x).unwrap(); }
    for x in [(key(2), 1), (key(0), 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
