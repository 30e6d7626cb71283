type Key = i32;
fn key(n: u32) -> Key {
    if n < 50 { i32::MIN + n as i32 } else { i32::MAX - (99 - n) as i32 }
}
type Value = u8;
fn value(n: u32) -> Value {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - u8::MIN) as u32 } else { 99 - (u8::MAX - *x) as u32 }
}
type Item = (Key, Value);

fn main() {
    let (send6, input6) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let relay5 = send6.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee8 = source_iter([(key(0), value(50)), (key(0), value(0)), (key(1), value(50)), (key(1), value(1)), (key(1), value(1)), (key(1), value(50)), (key(1), value(0)), (key(1), value(1))])
            -> tee();
        tee8 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee8 -> sort::<'tick>() -> for_each(|x: Item| relay5.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input6) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input7) -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(2), value(50)), (key(1), value(1)), (key(2), value(0)), (key(1), value(0)), (key(0), value(50)), (key(0), value(50))] { send6.send(x).unwrap(); }
    for x in [(key(1), value(1)), (key(1), value(1))] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(0), value(50)), (key(0), value(1)), (key(1), value(0)), (key(1), value(50)), (key(0), value(1)), (key(2), value(1)), (key(2), value(1)), (key(2), value(50))] { send6.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
