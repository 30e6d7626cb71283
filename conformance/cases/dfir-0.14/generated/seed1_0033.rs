type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        state3 = source_stream(input0)
            -> map(|x: Item| dfir_rs::lattices::set_union::SetUnionSingletonSet::new_from(x.1))
            -> state::<'static, dfir_rs::lattices::set_union::SetUnionBTreeSet<u32>>();
        state5 = source_stream(input1)
            -> map(|x: Item| dfir_rs::lattices::set_union::SetUnionSingletonSet::new_from(x.1))
            -> state::<'static, dfir_rs::lattices::set_union::SetUnionBTreeSet<u32>>();
        state3 -> [0]lattice_bimorphism2;
        state5 -> [1]lattice_bimorphism2;
        lattice_bimorphism2 = lattice_bimorphism(dfir_rs::lattices::set_union::CartesianProductBimorphism::<std::collections::BTreeSet<_>>::default(), #state3, #state5)
            -> flat_map(|s: dfir_rs::lattices::set_union::SetUnionBTreeSet<(u32, u32)>| s.into_reveal().into_iter().map(|(a, b)| (a % 100, b % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32)) -> for_each(|x: Item| relay4.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input5) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 1), (1, 2), (2, 0), (0, 2)] { send1.send(x).unwrap(); }
    for x in [(1, 0), (1, 1), (1, 3), (2, 4)] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 2), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 0)] { send1.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(2, 3), (1, 2)] { send1.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 1), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (1, 0), (0, 3), (0, 2)] { send1.send(x).unwrap(); }
    for x in [(0, 2), (0, 2)] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
