use dfir_rs::lattices::Max;
use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::tokio::sync::mpsc::channel::<Item>(1);
    let input4 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input4);
    let (send5, input5) = dfir_rs::tokio::sync::mpsc::channel::<Item>(1);
    let input5 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input5);
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_stream(input0) -> tee();
        tee13 -> fold_keyed(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip5 = tee13 -> map(|x: Item| Max::new(x.1)) -> lattice_reduce()
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> map(|(k, v): Item| ((k, v), (v, k)))
            -> unzip();
        fold9 = source_stream(input4)
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        source_stream(input5)
            -> map(|(k, v): Item| { let total: Item = #fold9; (k, (v + total.1) % 100) })
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> persist_mut_keyed::<'mutable>()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        unzip5[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip5[1] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 0), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 2)] { send4.try_send(x).unwrap(); }
    for x in [(1, 0)] { send5.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 4)] { send5.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
