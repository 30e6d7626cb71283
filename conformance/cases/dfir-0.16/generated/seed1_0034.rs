type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee6 = source_iter([(1, 3)]) -> tee();
        tee6 -> assert(|x: &Item| x.1 < 100)
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick() -> [0]zip4;
        tee6 -> [1]zip4;
        zip4 = zip::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
