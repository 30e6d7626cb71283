use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        loop {
            union1 = union() -> tee();
            union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_iteration()
                -> [1]union1;
            tee17 = union1 -> identity() -> tee();
            source_stream0 -> batch() -> [0]union1;
        };
        source_stream(input6)
            -> map(|(k, v): Item| { let total: Item = #fold7; (k, (v + total.1) % 100) })
            -> [1]join_multiset9;
        join_multiset9 = join_multiset::<'static, 'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> sort();
        fold7 = tee17 -> all_iterations() -> tee()
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        tee17 -> all_iterations() -> [0]join_multiset9;
        loop {
            join_multiset9 -> batch()
                -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
                -> state::<dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>>()
                -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (0u32, e.into_reveal().map_or(99, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        };
    };
    for x in [(1, 1), (1, 2), (1, 0), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0)] { send6.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
