type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 2), (2, 1), (0, 2)])
            -> _counter("count1", std::time::Duration::from_secs(3600)) -> [0]union4;
        tee12 = null::<Item>() -> tee();
        union4 = union() -> persist::<'static>() -> tee();
        union4 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 -> null();
        source_iter([(2, 0), (0, 1), (1, 0)])
            -> map(|(k, _): Item| (k, #persist10.len() as u32 % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        persist10 = tee12 -> persist::<'static>();
        persist10 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    dfir_rs::tokio::task::yield_now().await;
    flow.run_tick();
    dfir_rs::tokio::task::yield_now().await;
}
