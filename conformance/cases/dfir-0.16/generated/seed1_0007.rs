use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee6 = source_stream(input0) -> tee();
        tee6 -> [0]chain_first_n1;
        tee6 -> [1]chain_first_n1;
        chain_first_n1 = chain_first_n(3) -> sort()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee6
            -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
            -> lattice_fold::<'static>(<dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>>::default)
            -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (0u32, e.into_reveal().map_or(99, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (0, 1), (0, 0), (2, 2), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_available_sync();
    println!("--");
}
