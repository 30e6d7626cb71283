type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_stream(input0) -> tee();
        handoff3 = tee13 -> defer_tick_lazy() -> handoff();
        source_stream(input2) -> enumerate::<'tick>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> sort() -> multiset_delta()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input4)
            -> map(|(k, v): Item| { let held: &[Item] = #{0} handoff3; (k, (v + held.len() as u32) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13
            -> map(|(k, v): Item| { let held: &[Item] = #{1} handoff3; (k, (v + held.len() as u32) % 100) })
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100)) -> optional();
    };
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 4), (1, 4)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (0, 3), (0, 4), (0, 3)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
