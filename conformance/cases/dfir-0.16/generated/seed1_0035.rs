use dfir_rs::util::Persistence;
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 2), (1, 2)]) -> sort()
            -> map(|x: Item| if x.1 == 1 { Persistence::Delete((x.0, 0)) } else { Persistence::Persist(x) })
            -> persist_mut::<'mutable>()
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> unique::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
}
