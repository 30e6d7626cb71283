// The union decides what is deleted, even if the order of the rest is then lost.
use dfir_rs::util::Persistence::{Delete, Persist};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([Persist(1u32), Persist(2)]) -> items;
        source_iter([Delete(1), Delete(2)]) -> items;
        items = union() -> persist_mut::<'mutable>() -> sort() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
