type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_iter([(0, 0), (2, 2)]) -> defer_tick_lazy() -> tee();
        tee5
            -> fold_no_replay(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> persist::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee5 -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
