use dfir_rs::dfir_pipes::pull::Reduce;
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> multiset_delta() -> tee();
        tee12 -> [build]join_multiset_half2;
        tee12 -> [probe]join_multiset_half2;
        join_multiset_half2 = join_multiset_half::<'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> [0]union5;
        tee13 = source_stream(input3) -> tee();
        tee13 -> [1]union5;
        union5 = union() -> [0]join_fused_rhs6;
        tee13 -> [1]join_fused_rhs6;
        join_fused_rhs6 = join_fused_rhs::<'static, 'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> sort()
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> state::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 0), (0, 0)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1), (2, 4), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
