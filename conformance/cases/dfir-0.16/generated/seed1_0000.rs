use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [1]union7;
        source_stream(input1) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input2)
            -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
            -> lattice_fold::<'static>(<dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>>::default)
            -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (0u32, e.into_reveal().map_or(99, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input5) -> [0]join5;
        source_stream(input6) -> [1]join5;
        join5 = join::<'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [0]union7;
        union7 = union() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 1)] { send2.send(x).unwrap(); }
    for x in [(1, 1), (2, 1), (1, 4), (2, 1)] { send5.send(x).unwrap(); }
    for x in [(2, 3), (2, 1), (2, 4), (2, 3)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 1), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 1)] { send1.send(x).unwrap(); }
    for x in [(1, 1), (1, 1), (1, 1)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
