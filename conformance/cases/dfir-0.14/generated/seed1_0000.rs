use dfir_rs::compiled::pull::HalfMultisetJoinState;
use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join2;
        source_iter([(0, 0), (0, 3), (0, 0)]) -> [1]join2;
        join2 = join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [0]union4;
        tee17 -> [1]union4;
        union4 = union() -> tee();
        tee17 = union4 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> tee();
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(0, 3)]) -> [0]join10;
        tee18 = source_iter([(0, 4), (0, 4), (0, 0), (0, 4)]) -> tee();
        tee18 -> [1]join10;
        join10 = join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee17 -> sort() -> state_by::<'static, Max<u32>>(|x: Item| Max::new(x.1), Default::default)
            -> [1]join14;
        tee18 -> [0]join14;
        join14 = join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    for x in [(0, 1), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
