use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
use dfir_rs::dfir_pipes::pull::Reduce;
type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> [0]join1;
        tee8 -> [1]join1;
        join1 = join::<HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100)) -> [1]join_fused_rhs3;
        tee8 -> [0]join_fused_rhs3;
        join_fused_rhs3 = join_fused_rhs::<'tick, 'static>(Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100)) -> tee();
        join_fused_rhs3 -> [0]cross_join5;
        join_fused_rhs3 -> [1]cross_join5;
        cross_join5 = cross_join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> identity()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(key(1), 4), (key(1), 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(1), 0), (key(1), 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
