type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_iter([(1, 2), (2, 1), (0, 2)]) -> tee();
        partition1 = tee11 -> partition(|x: &Item, n: usize| x.1 as usize % n);
        tee11 -> _counter("count2", std::time::Duration::from_secs(3600)) -> persist::<'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        partition1[1] -> [0]union3;
        union3 = union() -> tee();
        union3 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> defer_tick() -> [1]union3;
        union3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (1u32, 1u32))
            -> fold_keyed::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        partition1[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick().await;
    dfir_rs::tokio::task::yield_now().await;
    flow.run_tick().await;
    dfir_rs::tokio::task::yield_now().await;
}
