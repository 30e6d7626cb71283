// Nothing wants what these barriers emit, but all that is upstream of them still runs.
use dfir_rs::util::{Persistence, PersistenceKeyed};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        first = persist_mut::<'mutable>();
        first -> map(drop) -> all;
        source_iter([1]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| Persistence::Persist(n)) -> first;
        second = persist_mut_keyed::<'mutable>();
        second -> map(drop) -> all;
        source_iter([2]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| PersistenceKeyed::Persist(n, n)) -> second;
        all = union() -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick();
}
