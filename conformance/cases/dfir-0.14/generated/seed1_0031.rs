use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee15 = source_stream(input0) -> tee();
        tee15 -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> [0]cross_join2;
        tee15 -> [1]cross_join2;
        cross_join2 = cross_join::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (1u32, 1u32)) -> [0]union10;
        union10 -> defer_tick()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee15 -> sort()
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> fold_keyed::<'mutable>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        union10 = union() -> tee();
        union10 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> defer_tick()
            -> [1]union10;
        union10 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (1, 3), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (2, 1), (2, 3), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
