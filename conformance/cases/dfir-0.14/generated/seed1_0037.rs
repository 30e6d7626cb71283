use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_iter([(1, 4)]) -> tee();
        tee10 -> [0]union1;
        union1 = union() -> tee();
        union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> persist_mut_keyed::<'mutable>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
