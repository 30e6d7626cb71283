use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 2)]) -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> state::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
