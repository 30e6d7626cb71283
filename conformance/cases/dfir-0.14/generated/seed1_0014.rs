type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee4 = source_iter([(0, 0), (2, 2)]) -> defer_tick() -> tee();
        tee4 -> unique() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee4 -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
