type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee18 = source_stream(input0) -> tee();
        tee18 -> [0]union1;
        tee20 -> [1]union1;
        union1 = union() -> tee();
        tee20 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> defer_tick() -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee18
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_json::<Vec<(u32, u32)>>("items7.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (k, v)))
            -> [0]join_multiset9;
        source_stream(input8) -> [1]join_multiset9;
        join_multiset9 = join_multiset::<'tick, 'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [0]union11;
        union11 = union() -> tee();
        union11 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]union11;
        union11 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee20 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> map(|(k, v): Item| (k, 12 / v))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        tee20 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (2, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (2, 1), (0, 3)] { send8.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (0, 1), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 0)] { send8.send(x).unwrap(); }
    flow.run_tick();
}
