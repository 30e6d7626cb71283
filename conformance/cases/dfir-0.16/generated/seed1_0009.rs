type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [0]union1;
        tee9 -> [1]union1;
        union1 = union() -> [1]join_multiset4;
        tee10 = tee9 -> sort() -> tee();
        tee10 -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> [0]join_multiset4;
        join_multiset4 = join_multiset::<'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> filter(|x: &Item| x.1 % 2 == 0) -> [0]join_multiset7;
        tee10 -> [1]join_multiset7;
        join_multiset7 = join_multiset()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 1), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
