use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_iter([(1, 2)]) -> tee();
        tee12 -> [0]join_fused1;
        tee12 -> [1]join_fused1;
        join_fused1 = join_fused::<'static>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100), Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_json::<Vec<(u32, u32)>>("items2.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (k, v)))
            -> [0]cross_join9;
        tee14 = source_stream(input3) -> tee();
        tee12 -> [0]join_multiset6;
        tee14 -> [1]join_multiset6;
        join_multiset6 = join_multiset::<'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee12 -> [neg]difference8;
        tee14 -> [pos]difference8;
        difference8 = difference::<'static, 'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee12 -> [1]cross_join9;
        cross_join9 = cross_join::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> fold_keyed::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    for x in [(1, 3), (1, 3)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    flow.run_tick_sync();
}
