use dfir_rs::lattices::Max;
use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> [signal]lattice_fold_batch1;
        lattice_fold_batch1 = _lattice_fold_batch::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> tee();
        tee11 -> map(|x: Item| Max::new(x.1)) -> [input]lattice_fold_batch1;
        tee13 = lattice_fold_batch1
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> fold_keyed::<'mutable>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100) -> tee();
        source_stream(input3)
            -> map(|(k, v): Item| { let total: Item = #fold7; (k, (v + total.1) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        fold7 = lattice_fold_batch1
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        partition9 = tee13 -> partition(|x: &Item, n: usize| x.1 as usize % n);
        tee13 -> defer_tick() -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        partition9[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        partition9[1] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (1, 0), (1, 0)] { send3.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (1, 3), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 3), (1, 3)] { send3.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(0, 1), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
