type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        unzip2 = tee12 -> tee() -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip2[1] -> assert_eq([(2, 0), (1, 1), (0, 1), (4, 2), (0, 1)]) -> [0]union8;
        source_stream(input4) -> map(|(k, _): Item| (k, #persist6.len() as u32 % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        persist6 = tee12 -> persist::<'static>();
        union8 = union() -> tee();
        union8 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip2[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        persist6 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (1, 1), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (0, 3), (0, 3)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 4), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
