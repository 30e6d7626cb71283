use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee19 = source_stream(input0) -> tee();
        source_iter([(1, 2), (1, 1)]) -> [1]chain_first_n2;
        tee19 -> [0]chain_first_n2;
        chain_first_n2 = chain_first_n(3)
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
        source_iter([(0, 1), (0, 1)]) -> [signal]lattice_fold_batch4;
        lattice_fold_batch4 = _lattice_fold_batch::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> for_each(|x: Item| relay6.send(x).unwrap());
        tee19 -> map(|x: Item| Max::new(x.1)) -> [input]lattice_fold_batch4;
        source_stream(input5) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    let mut second = dfir_rs::dfir_syntax! {
        tee21 = source_stream(input7) -> tee();
        tee21 -> [signal]lattice_fold_batch13;
        lattice_fold_batch13 = _lattice_fold_batch::<dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>>()
            -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (0u32, e.into_reveal().map_or(99, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} e {x:?}", context.current_tick()));
        tee21
            -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
            -> [input]lattice_fold_batch13;
        loop {
            optional10 = tee21 -> batch()
                -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
                -> optional();
            map12 = tee21 -> batch_lazy()
                -> map(|(k, v): Item| { let held: &Option<Item> = #{0} optional10; (k, (v + held.as_ref().map_or(7, |x| x.1)) % 100) });
        };
        map12 -> all_iterations()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 0), (0, 0), (0, 1), (1, 2), (0, 0)] { send5.send(x).unwrap(); }
    for x in [(1, 0), (1, 1)] { send7.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send0.send(x).unwrap(); }
    for x in [(0, 2), (1, 1), (0, 0)] { send5.send(x).unwrap(); }
    for x in [(1, 1), (0, 2), (1, 0), (1, 1), (1, 0)] { send7.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (0, 1), (0, 1), (0, 0), (1, 2), (0, 1)] { send5.send(x).unwrap(); }
    for x in [(1, 2), (0, 2), (0, 2)] { send7.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
