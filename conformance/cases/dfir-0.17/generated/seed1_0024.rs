type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(2, 0), (0, 4)]) -> [0]union8;
        union8 -> [0]union1;
        tee17 -> [1]union1;
        union1 = union() -> tee();
        tee17 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> defer_tick()
            -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        flatten6 = union8 -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten();
        union8 = union() -> tee();
        tee17 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union8;
        tee17 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        loop {
            loop {
                union12 = union() -> tee();
                union12 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union12;
                union12 -> identity()
                    -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
                batch_eager18 -> batch() -> [0]union12;
            };
            batch_eager18 = flatten6 -> batch_eager();
        };
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
