type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee4 = source_stream(input0) -> tee();
        tee4 -> [0]merge1;
        tee4 -> [1]merge1;
        merge1 = merge() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee4 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    for x in [(key(0), 0), (key(0), 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(key(1), 1), (key(1), 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
