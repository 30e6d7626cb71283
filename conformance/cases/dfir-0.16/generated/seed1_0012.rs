use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee16 = source_stream(input0) -> tee();
        partition1 = tee16 -> partition(|x: &Item, n: usize| x.1 as usize % n);
        unzip3 = partition1[1] -> sort() -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        tee19 = tee16 -> sort() -> tee();
        unzip3[0] -> [pos]anti_join6;
        anti_join6 = anti_join::<'static, 'tick>() -> [0]zip_longest9;
        tee19 -> map(|(k, _): Item| k) -> [neg]anti_join6;
        source_stream(input6) -> [1]zip_longest9;
        zip_longest9 = zip_longest()
            -> map(|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) })
            -> [0]union12;
        source_iter([(1, 2), (1, 2)]) -> [1]union12;
        union12 = union() -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input10) -> [1]join_multiset14;
        tee19 -> [0]join_multiset14;
        join_multiset14 = join_multiset::<'tick, 'tick>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        partition1[0] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip3[1] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (2, 2), (1, 0)] { send10.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 0), (0, 2)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
