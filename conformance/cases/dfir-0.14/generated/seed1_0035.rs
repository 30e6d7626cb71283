use dfir_rs::util::Persistence;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let (send12, input12) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> sort()
            -> map(|x: Item| if x.1 == 1 { Persistence::Delete((x.0, 0)) } else { Persistence::Persist(x) })
            -> persist_mut::<'mutable>() -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input2) -> [0]union8;
        union8 = union()
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> tee();
        union8 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input11) -> [pos]difference14;
        source_stream(input12) -> [neg]difference14;
        difference14 = difference()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (0, 0), (2, 0), (2, 2), (0, 1), (0, 2), (1, 0), (1, 2)] { send2.send(x).unwrap(); }
    for x in [(1, 1), (1, 1), (1, 0), (1, 1)] { send11.send(x).unwrap(); }
    for x in [(2, 0), (2, 1), (1, 1), (1, 1)] { send12.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (1, 2), (1, 2), (2, 2), (1, 2), (2, 2)] { send11.send(x).unwrap(); }
    for x in [(2, 2), (0, 0)] { send12.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (0, 1), (1, 2), (1, 2)] { send11.send(x).unwrap(); }
    for x in [(1, 0), (2, 2), (1, 0), (0, 0), (2, 2), (1, 0), (1, 0)] { send12.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (0, 2), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (1, 2), (1, 2), (0, 2), (2, 1), (1, 1), (0, 0)] { send11.send(x).unwrap(); }
    for x in [(0, 0), (1, 2), (0, 2), (1, 0), (1, 0)] { send12.send(x).unwrap(); }
    flow.run_tick();
}
