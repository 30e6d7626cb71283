// A deletion removes only what the union put before it.
use dfir_rs::util::Persistence::{Delete, Persist};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> map(Persist) -> items;
        source_iter([Delete(1u32), Persist(3)]) -> items;
        items = union() -> persist_mut::<'mutable>() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
