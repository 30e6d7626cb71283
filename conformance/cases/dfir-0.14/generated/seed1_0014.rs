type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_iter([(0, 0), (2, 2)]) -> defer_tick() -> tee();
        tee5 -> unique() -> multiset_delta()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee5 -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
