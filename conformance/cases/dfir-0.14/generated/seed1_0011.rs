type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_iter([(0, 4), (2, 0)])
            -> reduce_keyed::<'tick>(|a: &mut u32, v: u32| *a = (*a + v) % 100) -> tee();
        tee5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee5 -> filter(|x: &Item| x.1 % 2 == 0) -> null();
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
