use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        unzip1 = source_iter([(1, 2), (2, 0), (0, 2), (2, 0)])
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        source_stream(input2) -> [1]join4;
        unzip1[0] -> [0]join4;
        join4 = join::<'static>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> map(|x: Item| Max::new(x.1)) -> [input]lattice_fold_batch7;
        source_stream(input4) -> [signal]lattice_fold_batch7;
        lattice_fold_batch7 = _lattice_fold_batch::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> multiset_delta()
            -> [1]join_fused_rhs11;
        unzip1[1] -> [0]join_fused_rhs11;
        join_fused_rhs11 = join_fused_rhs::<'static, 'static>(Reduce(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (2, 1)] { send4.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 0), (1, 4), (1, 4), (1, 4)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
