use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send7, input7) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input7 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input7);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 2), (2, 1), (0, 2)])
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch2;
        source_iter([(2, 1), (0, 1), (2, 1)]) -> [signal]lattice_fold_batch2;
        lattice_fold_batch2 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> persist::<'static>() -> _counter("count4", std::time::Duration::from_secs(3600))
            -> identity()
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        source_stream(input7)
            -> map(|x: Item| { let total: Option<Item> = #lattice_fold_batch2; (x.0, total.unwrap_or(x).1) })
            -> map(|x: Item| std::future::ready(x)) -> resolve_futures()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick().await;
    dfir_rs::tokio::task::yield_now().await;
    for x in [(2, 1), (0, 1), (2, 1)] { send7.try_send(x).unwrap(); }
    flow.run_tick().await;
    dfir_rs::tokio::task::yield_now().await;
}
