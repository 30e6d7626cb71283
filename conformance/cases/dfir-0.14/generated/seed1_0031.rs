use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_stream(input0)
            -> scan::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> tee();
        tee13
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> fold_keyed::<'mutable>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13 -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input5) -> map(|(k, _): Item| (k, #persist7.len() as u32 % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        persist7 = tee13 -> persist::<'static>();
        source_stream(input7) -> [input]cross_singleton11;
        source_stream(input8) -> [single]cross_singleton11;
        cross_singleton11 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        persist7 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (0, 3), (0, 3), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 3), (0, 3)] { send7.send(x).unwrap(); }
    for x in [(0, 3), (0, 0), (0, 4), (0, 1), (1, 0), (0, 3)] { send8.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (1, 0)] { send5.send(x).unwrap(); }
    for x in [(1, 2), (1, 4), (0, 1)] { send7.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
