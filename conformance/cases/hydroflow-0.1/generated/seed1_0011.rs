use hydroflow::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send9, input9) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee14 = source_iter([(1, 0), (0, 3)]) -> tee();
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14 -> [0]merge2;
        tee16 -> [1]merge2;
        merge2 = merge() -> tee();
        tee16 = merge2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> next_tick() -> tee();
        merge2 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee14 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_merge::<'tick, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee16 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_merge::<'tick, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32)) -> batch(3, input9)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    send9.send(()).unwrap();
    flow.run_available();
    println!("--");
    flow.run_tick();
}
