use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> tee()
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch3;
        source_iter([(1, 0), (0, 2), (2, 3)]) -> [signal]lattice_fold_batch3;
        lattice_fold_batch3 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32)) -> tee();
        lattice_fold_batch3 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        lattice_fold_batch3 -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_stream(input6) -> [input]defer_signal10;
        source_iter([(1, 1), (0, 2)]) -> [signal]defer_signal10;
        defer_signal10 = defer_signal()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (2, 0), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 2), (1, 4)] { send6.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    for x in [(0, 2), (1, 4)] { send0.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (0, 2)] { send6.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    for x in [(0, 4), (1, 3), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (0, 4), (1, 0), (0, 4)] { send6.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    flow.run_available().await;
    println!("--");
    for x in [(0, 2), (0, 2)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, 2)] { send6.send(x).unwrap(); }
    drop(send6);
    flow.run_available().await;
    println!("--");
}
