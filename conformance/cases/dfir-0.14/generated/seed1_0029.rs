type Value = i64;
fn value(n: u32) -> Value {
    (n as i64 - 50) * 4294967296
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> [0]union1;
        tee5 -> [1]union1;
        union1 = union() -> [0]union4;
        tee5 -> tee() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> [1]union4;
        union4 = union() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (0, value(1)), (1, value(50)), (0, value(1))] { send0.send(x).unwrap(); }
    for x in [(0, value(50)), (0, value(98)), (1, value(50))] { send3.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(0, value(50)), (0, value(1)), (0, value(50))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(1, value(98)), (1, value(1)), (0, value(98)), (1, value(1))] { send3.send(x).unwrap(); }
    drop(send3);
    flow.run_tick();
}
