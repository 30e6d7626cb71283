use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        unzip1 = source_iter([(1, 2), (2, 0), (0, 2), (2, 0)])
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        source_stream(input2) -> [1]join_multiset4;
        unzip1[0] -> [0]join_multiset4;
        join_multiset4 = join_multiset::<'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch7;
        source_stream(input4) -> [signal]lattice_fold_batch7;
        lattice_fold_batch7 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input6) -> map(|(k, _): Item| (k, #persist11.len() as u32 % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        persist11 = unzip1[1] -> persist::<'static>();
        source_stream(input8)
            -> map(|(k, v): Item| { let total: Item = #fold14; (k, (v + total.1) % 100) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        fold14 = persist11
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
    };
    for x in [(0, 3), (2, 1)] { send4.send(x).unwrap(); }
    for x in [(1, 0), (0, 4), (2, 1)] { send6.send(x).unwrap(); }
    for x in [(1, 1)] { send8.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 0), (1, 4), (1, 4), (1, 4)] { send2.send(x).unwrap(); }
    for x in [(2, 2)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
