use hydroflow::compiled::pull::HalfMultisetJoinState;
use hydroflow::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee15 = source_iter([(1, 1)]) -> tee();
        tee15 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_merge::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32)) -> next_tick()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input2) -> [0]merge12;
        tee15 -> [0]merge5;
        merge5 = merge() -> tee();
        repeat_iter([(1, 0), (0, 2), (0, 2)]) -> [0]join9;
        source_iter([(0, 3), (0, 1), (0, 1)]) -> sort::<'tick>() -> [1]join9;
        join9 = join::<'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        merge12 = merge() -> [1]merge5;
        merge5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]merge12;
        merge5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 4)] { send2.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 4)] { send2.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
