use hydroflow::compiled::pull::HalfMultisetJoinState;
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Seat { row: i32, left: bool }
type Key = Seat;
fn key(n: u32) -> Key {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
fn of_key(x: &Key) -> u32 {
    (x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }
}
type Value = Option<u32>;
fn value(n: u32) -> Value {
    if n == 0 { None } else { Some(n - 1) }
}
fn of_value(x: &Value) -> u32 {
    match x { None => 0, Some(n) => *n + 1 }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send9, input9) = hydroflow::util::unbounded_channel::<Item>();
    let (send11, input11) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip1 = source_stream(input0)
            -> map(|(k, v): Item| ((k.clone(), v.clone()), (key(of_value(&v)), value(of_key(&k)))))
            -> unzip();
        unzip4 = source_iter((0..135u32).map(|i| (key(i % 89), value(i % 7))))
            -> map(|(k, v): Item| ((k.clone(), v.clone()), (key(of_value(&v)), value(of_key(&k)))))
            -> unzip();
        repeat_iter_external([(key(98), value(2))]) -> [0]merge7;
        merge7 = merge() -> tee();
        merge7 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> unique() -> [1]merge7;
        merge7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input9) -> [1]join12;
        unzip4[1] -> [0]join12;
        join12 = join::<'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> sort()
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + of_value(&x.1)) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} e {x:?}", context.current_tick()));
        source_stream(input11) -> [1]join15;
        unzip1[1] -> [0]join15;
        join15 = join()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip4[0]
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + of_value(&x.1)) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} d {x:?}", context.current_tick()));
        unzip1[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(49), value(0)), (key(0), value(1)), (key(49), value(2)), (key(0), value(0)), (key(49), value(1)), (key(98), value(1)), (key(49), value(0)), (key(0), value(1)), (key(0), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(49), value(1))] { send9.send(x).unwrap(); }
    for x in [(key(0), value(0)), (key(98), value(1)), (key(0), value(1)), (key(49), value(2)), (key(98), value(1)), (key(0), value(0)), (key(0), value(0)), (key(98), value(1)), (key(0), value(0))] { send11.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(0), value(0)), (key(49), value(2)), (key(49), value(0)), (key(0), value(0)), (key(98), value(2)), (key(98), value(2)), (key(0), value(0)), (key(98), value(2)), (key(49), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(49), value(0))] { send11.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(98), value(0)), (key(49), value(1)), (key(0), value(2)), (key(0), value(2)), (key(98), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(1)), (key(98), value(0)), (key(98), value(2)), (key(98), value(1)), (key(98), value(1)), (key(49), value(0))] { send9.send(x).unwrap(); }
    for x in [(key(49), value(0)), (key(98), value(0)), (key(49), value(0)), (key(49), value(1)), (key(98), value(0)), (key(98), value(2))] { send11.send(x).unwrap(); }
    drop(send11);
    flow.run_tick();
}
