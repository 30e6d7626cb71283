type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee16 = source_stream(input0) -> tee();
        tee17 = source_iter([(1, 2), (1, 1)]) -> tee();
        tee16 -> [0]chain_first_n2;
        tee17 -> [1]chain_first_n2;
        chain_first_n2 = chain_first_n(3)
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} e {x:?}", context.current_tick()));
        handoff3 = tee17 -> handoff();
        tee16
            -> map(|(k, v): Item| { let held: &[Item] = #{0} handoff3; (k, (v + held.len() as u32) % 100) })
            -> for_each(|x: Item| relay6.send(x).unwrap());
        source_stream(input5) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        handoff3 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    let mut second = dfir_rs::dfir_syntax! {
        tee20 = source_stream(input7) -> tee();
        tee20
            -> map(|(k, v): Item| { let held: &Item = #{0} singleton11; (k, (v + held.1) % 100) })
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} f {x:?}", context.current_tick()));
        loop {
            optional8 = tee20 -> batch()
                -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
                -> optional();
            map10 = tee20 -> batch_lazy()
                -> map(|(k, v): Item| { let held: &Option<Item> = #{0} optional8; (k, (v + held.as_ref().map_or(7, |x| x.1)) % 100) });
        };
        singleton11 = map10 -> all_iterations()
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        singleton11 -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in (0..129u32).map(|i| (i % 1, i % 97)) { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 0), (0, 0), (0, 1), (1, 2), (0, 0)] { send5.send(x).unwrap(); }
    for x in [(1, 0), (1, 0)] { send7.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (1, 1), (0, 0)] { send5.send(x).unwrap(); }
    for x in [(1, 1), (0, 1), (1, 0), (1, 1), (1, 0)] { send7.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (0, 1), (1, 2), (0, 0), (1, 2), (1, 2)] { send5.send(x).unwrap(); }
    for x in [(1, 2), (0, 2), (0, 2)] { send7.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
