type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union7 -> [1]union1;
        union1 = union() -> tee();
        union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [0]union7;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> [1]union6;
        union7 -> [0]union6;
        union6 = union()
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        union7 = union() -> tee();
        union7 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]union7;
        union7 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(99, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (1, 3)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (1, 4)] { send0.send(x).unwrap(); }
    for x in [(50, 1), (1, 4)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4)] { send5.send(x).unwrap(); }
    flow.run_tick();
}
