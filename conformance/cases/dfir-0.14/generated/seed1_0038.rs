type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_iter([(1, 1)]) -> tee();
        tee7 -> sort() -> [input]defer_signal4;
        tee7 -> reduce_keyed::<'tick>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 1), (1, 1)]) -> [signal]defer_signal4;
        defer_signal4 = defer_signal() -> next_stratum::<'tick>()
            -> reduce_keyed(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
