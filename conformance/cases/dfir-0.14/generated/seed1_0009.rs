type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> [0]join_fused_rhs3;
        source_iter([(1, 0)]) -> [1]join_fused_rhs3;
        join_fused_rhs3 = join_fused_rhs::<'static>(Reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> [0]join_multiset7;
        source_stream(input6) -> [1]join_multiset7;
        join_multiset7 = join_multiset::<'tick>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> identity()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input9) -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 0)] { send5.send(x).unwrap(); }
    for x in [(2, 2)] { send6.send(x).unwrap(); }
    for x in [(1, 1), (2, 4), (2, 4)] { send9.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 1), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 2)] { send5.send(x).unwrap(); }
    for x in [(1, 0), (1, 1), (0, 1)] { send6.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
