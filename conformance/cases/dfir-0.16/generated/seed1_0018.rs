use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8])) -> lattice_reduce()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee10 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> scan_async_blocking::<'tick>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum = (*sum + v) % 100; let n = *sum; async move { (n % 3 > 0).then_some((k, n)) } })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> tee() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (1, 1)] { send0.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4), (1, 4)] { send0.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
