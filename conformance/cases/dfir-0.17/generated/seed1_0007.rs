use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(8));
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input1) -> sort() -> [0]join_fused_rhs4;
        source_stream(input3) -> [1]join_fused_rhs4;
        join_fused_rhs4 = join_fused_rhs::<'static, 'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100));
        loop {
            loop {
                union6 = union() -> tee();
                union6 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
                    -> defer_tick_lazy() -> [1]union6;
                union6 -> identity()
                    -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
                union6 -> sort()
                    -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
                batch12 -> batch() -> [0]union6;
            };
            batch12 = join_fused_rhs4 -> batch();
        };
    };
    for x in [(0, 3), (0, 1), (0, 0), (2, 2), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 4)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 1), (1, 2), (2, 2), (1, 4), (0, 2), (1, 3), (1, 3), (0, 2)] { send1.try_send(x).unwrap(); }
    for x in [(2, 1), (1, 4), (0, 1), (2, 0), (2, 0), (0, 1), (1, 4)] { send3.send(x).unwrap(); }
    drop(send3);
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, 1), (0, 1)] { send1.try_send(x).unwrap(); }
    drop(send1);
    flow.run_available_sync();
    println!("--");
}
