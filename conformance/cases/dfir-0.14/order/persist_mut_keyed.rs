// A deletion removes only what the union put before it, and keys come in any order.
use dfir_rs::util::PersistenceKeyed::{Delete, Persist};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n| Persist(n, n)) -> items;
        source_iter([Delete(1u32)]) -> items;
        items = union() -> persist_mut_keyed::<'mutable>() -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick();
}
