type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        fold1 = source_iter([(0, 4), (2, 0)])
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        loop {
            loop {
                union3 = union() -> tee();
                union3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union3;
                union3 -> identity()
                    -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
                inspect2 -> batch() -> [0]union3;
            };
            inspect2 = fold1 -> batch()
                -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()));
        };
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
