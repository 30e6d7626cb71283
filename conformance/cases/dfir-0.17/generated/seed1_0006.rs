use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 2)]) -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> [0]join_fused_rhs3;
        source_iter([(2, 4), (0, 3), (2, 4)]) -> [1]join_fused_rhs3;
        join_fused_rhs3 = join_fused_rhs::<'tick, 'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> map(|(k, v): Item| { let held: &[Item] = #{0} handoff6; (k, (v + held.len() as u32) % 100) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        handoff6 = source_stream(input4) -> handoff();
        source_stream(input6) -> map(|x: Item| { let held = #{1} mut handoff6; held.push(x); x })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        handoff6 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 0)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 3), (0, 1)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
