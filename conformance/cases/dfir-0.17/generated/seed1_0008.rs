type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter0 = source_iter([(0, 1), (1, 49)]);
        loop {
            loop {
                union1 = union() -> tee();
                union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union1;
                union1 -> identity() -> [0]union5;
                union5 = union() -> tee();
                union5 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>()
                    -> defer_tick() -> [1]union5;
                union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
                batch_eager11 -> batch() -> [0]union1;
            };
            batch_eager11 = source_iter0 -> batch_eager();
        };
        null::<Item>() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick().await;
    flow.run_available().await;
    println!("--");
    flow.run_tick().await;
}
