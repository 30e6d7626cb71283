use dfir_rs::compiled::pull::HalfMultisetJoinState;
use dfir_rs::lattices::Max;
use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send2, input2) = dfir_rs::tokio::sync::mpsc::channel::<Item>(4);
    let input2 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input2);
    let (send8, input8) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send9, input9) = dfir_rs::tokio::sync::mpsc::channel::<Item>(4);
    let input9 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input9);
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join2;
        tee13 = source_stream(input2) -> tee();
        tee13 -> [1]join2;
        join2 = join::<'tick, 'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [0]cross_join4;
        tee13 -> [1]cross_join4;
        cross_join4 = cross_join::<'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> persist_mut_keyed::<'mutable>()
            -> state_by::<'tick, Max<u32>>(|x: Item| Max::new(x.1), Default::default)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input8) -> [0]join_fused_rhs11;
        source_stream(input9) -> [1]join_fused_rhs11;
        join_fused_rhs11 = join_fused_rhs::<'tick, 'static>(Reduce(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 2), (0, 4)] { send0.try_send(x).unwrap(); }
    for x in [(1, 2)] { send2.try_send(x).unwrap(); }
    for x in [(1, 2), (1, 1), (1, 0)] { send8.try_send(x).unwrap(); }
    for x in [(0, 4), (1, 1), (1, 3)] { send9.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (0, 0), (1, 2), (1, 0)] { send0.try_send(x).unwrap(); }
    for x in [(1, 0), (1, 2), (0, 3), (1, 0)] { send2.try_send(x).unwrap(); }
    for x in [(1, 2), (1, 4), (1, 0), (1, 2)] { send9.try_send(x).unwrap(); }
    flow.run_tick();
}
