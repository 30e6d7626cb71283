type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> tee() -> [pos]difference3;
        source_stream(input2) -> [neg]difference3;
        difference3 = difference::<'tick, 'static>() -> for_each(|x: Item| relay4.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input5) -> sort::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(99), 1), (key(99), 1), (key(99), 3), (key(99), 1)] { send2.send(x).unwrap(); }
    for x in [(key(99), 3), (key(99), 2), (key(99), 0), (key(50), 0)] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(50), 0), (key(99), 1)] { send0.send(x).unwrap(); }
    for x in [(key(99), 4), (key(50), 1), (key(99), 2), (key(99), 2)] { send2.send(x).unwrap(); }
    for x in [(key(99), 1), (key(50), 0), (key(50), 1), (key(99), 1)] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(99), 1), (key(99), 2), (key(50), 1)] { send0.send(x).unwrap(); }
    for x in [(key(50), 4), (key(50), 0), (key(99), 2), (key(99), 1), (key(99), 0)] { send2.send(x).unwrap(); }
    for x in [(key(99), 4), (key(50), 4), (key(50), 4), (key(50), 1), (key(50), 3)] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
