type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        demux2 = source_iter([(1, 4)]) -> multiset_delta()
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        tee8 -> sort() -> [1]cross_join_multiset4;
        tee8 -> [0]cross_join_multiset4;
        cross_join_multiset4 = cross_join_multiset::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> reduce_keyed(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> map(|(k, v): Item| ((k + 1) % 3, v))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee8 = demux2[all] -> tee();
        demux2[low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
