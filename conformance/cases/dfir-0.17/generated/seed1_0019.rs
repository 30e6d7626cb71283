use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Value = i64;
fn value(n: u32) -> Value {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i64::MIN) as u32 } else { 99 - (i64::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send5, input5) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send8, input8) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send12, input12) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee24 = source_stream(input0) -> tee();
        tee24 -> sort() -> [1]join2;
        tee24 -> [0]join2;
        join2 = join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> partition(|x: &Item, n: usize| of_value(&x.1) as usize % n);
        state8 = source_stream(input5)
            -> map(|x: Item| dfir_rs::lattices::set_union::SetUnionSingletonSet::new_from(of_value(&x.1)))
            -> state::<'static, dfir_rs::lattices::set_union::SetUnionBTreeSet<u32>>();
        state11 = source_iter([(2, value(1)), (2, value(1))])
            -> map(|x: Item| dfir_rs::lattices::set_union::SetUnionSingletonSet::new_from(of_value(&x.1)))
            -> state::<'static, dfir_rs::lattices::set_union::SetUnionBTreeSet<u32>>();
        state8[items] -> [0]lattice_bimorphism7;
        state11[items] -> [1]lattice_bimorphism7;
        lattice_bimorphism7 = lattice_bimorphism(dfir_rs::lattices::set_union::CartesianProductBimorphism::<std::collections::BTreeSet<_>>::default(), #singleton9, #singleton12)
            -> flat_map(|s: dfir_rs::lattices::set_union::SetUnionBTreeSet<(u32, u32)>| s.into_reveal().into_iter().map(|(a, b)| (a % 100, value(b % 100))))
            -> [0]join_multiset21;
        singleton9 = state8[state] -> singleton();
        singleton12 = state11[state] -> singleton();
        source_stream(input8) -> [0]join17;
        source_iter([(0, value(49)), (1, value(50))]) -> [1]join17;
        join17 = join::<HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input12) -> sort() -> [1]join_multiset21;
        join_multiset21 = join_multiset::<'static, 'tick>()
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        partition23 = join2[0]
            -> partition(|x: &Item, [low, high]| if of_value(&x.1) < 2 { low } else { high });
        join2[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        partition23[high] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        partition23[low] -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(0, value(49)), (0, value(50))] { send8.try_send(x).unwrap(); }
    for x in [(2, value(0)), (1, value(50)), (1, value(0)), (1, value(50))] { send12.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(50)), (1, value(0)), (1, value(0))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(50)), (1, value(0)), (1, value(99)), (1, value(0))] { send5.try_send(x).unwrap(); }
    for x in [(0, value(1)), (2, value(99)), (2, value(49))] { send8.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(49)), (1, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(50)), (2, value(1))] { send5.try_send(x).unwrap(); }
    for x in [(0, value(1)), (2, value(50)), (0, value(50)), (2, value(50))] { send8.try_send(x).unwrap(); }
    for x in [(1, value(99)), (1, value(0))] { send12.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(50)), (1, value(49))] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, value(99)), (0, value(99)), (0, value(99)), (0, value(99))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(1)), (1, value(50)), (0, value(49))] { send5.try_send(x).unwrap(); }
    for x in [(2, value(0)), (0, value(49)), (2, value(1)), (0, value(49))] { send12.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(1)), (2, value(1))] { send0.try_send(x).unwrap(); }
    for x in [(0, value(49)), (2, value(0)), (2, value(1)), (2, value(0))] { send12.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(0, value(49)), (1, value(99)), (1, value(49))] { send5.try_send(x).unwrap(); }
    for x in [(2, value(50)), (1, value(49))] { send8.try_send(x).unwrap(); }
    for x in [(0, value(0)), (2, value(99)), (1, value(1))] { send12.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, value(50)), (1, value(0)), (0, value(50))] { send5.try_send(x).unwrap(); }
    for x in [(1, value(1)), (0, value(1))] { send8.try_send(x).unwrap(); }
    for x in [(1, value(99)), (1, value(99))] { send12.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
