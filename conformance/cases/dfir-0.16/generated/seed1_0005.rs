use dfir_rs::util::Persistence;
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_iter([(0, 0), (1, 0), (2, 0), (0, 0)]) -> tee();
        tee7 -> sort() -> [0]chain_first_n3;
        tee7 -> sort() -> [1]chain_first_n3;
        chain_first_n3 = chain_first_n(3)
            -> fold_no_replay(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> map(|x: Item| if x.1 == 1 { Persistence::Delete((x.0, 0)) } else { Persistence::Persist(x) })
            -> persist_mut::<'mutable>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
}
