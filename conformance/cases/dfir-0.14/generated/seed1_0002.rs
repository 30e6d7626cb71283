use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let relay7 = send8.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee15 = source_stream(input0) -> tee();
        tee15 -> [0]union2;
        union2 = union() -> assert(|x: &Item| x.1 < 100) -> tee();
        union2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]union2;
        union2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee15
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> persist_mut_keyed::<'mutable>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee15 -> for_each(|x: Item| relay7.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream9 = source_stream(input8);
        loop {
            fold_keyed12 = source_stream9 -> batch() -> enumerate::<'loop>()
                -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
                -> fold_keyed::<'loop>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100);
        };
        fold_keyed12 -> all_iterations() -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 2), (0, 1)] { send8.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send8.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 1), (0, 1), (1, 0)] { send8.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
