use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 4), (2, 0)])
            -> reduce_keyed::<'tick>(|a: &mut u32, v: u32| *a = (*a + v) % 100) -> identity()
            -> filter(|x: &Item| x.1 % 2 == 0) -> sort() -> [0]join_fused_rhs7;
        source_stream(input5) -> sort() -> [1]join_fused_rhs7;
        join_fused_rhs7 = join_fused_rhs::<'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (1, 1), (2, 4)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0), (0, 3), (2, 4)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 1)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
