type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 2), (2, 1), (0, 2)]) -> [0]union2;
        tee16 = union2
            -> fold_no_replay(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> enumerate::<'tick>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> tee();
        union2 = union() -> tee();
        union2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> defer_tick() -> [1]union2;
        union2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee16 -> [0]union8;
        union8 = union() -> tee();
        union8 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> defer_tick() -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee16 -> persist::<'static>() -> enumerate()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick().await;
    flow.run_tick().await;
}
