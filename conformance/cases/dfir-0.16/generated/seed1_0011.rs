use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee6 = source_iter([(0, 4), (2, 0)])
            -> reduce_keyed::<'tick>(|a: &mut u32, v: u32| *a = (*a + v) % 100) -> identity()
            -> tee();
        tee6 -> filter(|x: &Item| x.1 % 2 == 0) -> [1]join_fused_rhs4;
        tee6 -> [0]join_fused_rhs4;
        join_fused_rhs4 = join_fused_rhs::<'static, 'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
