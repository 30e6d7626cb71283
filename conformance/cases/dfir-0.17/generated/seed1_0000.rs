use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send13, input13) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join_fused2;
        source_stream(input2) -> [1]join_fused2;
        join_fused2 = join_fused(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100), Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [0]union4;
        union4 = union() -> tee();
        union4 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        handoff9 = source_iter([(2, 0), (2, 0), (2, 0)]) -> handoff();
        map17 = iter_ref(#{1} handoff9) -> map(|x: &Item| (*x))
            -> map(|x: Item| { let held: &mut Option<Item> = #mut optional15; *held = (x.1 > 0).then_some(x); x });
        iter_ref(#{0} handoff9) -> map(|x: &Item| (*x))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        optional15 = source_stream(input13)
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100)) -> optional();
        handoff9 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        optional15 -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        loop {
            batch_eager23 = map17 -> batch_eager();
            loop {
                batch_eager23 -> batch() -> identity()
                    -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
            };
        };
    };
    for x in [(0, 1), (1, 0)] { send2.send(x).unwrap(); }
    for x in [(2, 4), (2, 4)] { send13.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 1), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 0)] { send2.send(x).unwrap(); }
    for x in [(0, 2), (2, 0)] { send13.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
