type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> [0]union1;
        tee8 -> [1]union1;
        union1 = union() -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> sort() -> filter(|x: &Item| x.1 % 2 == 0) -> [pos]anti_join_multiset6;
        source_iter([(1, 2), (2, 4)]) -> map(|(k, _): Item| k) -> [neg]anti_join_multiset6;
        anti_join_multiset6 = anti_join_multiset::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(0, 0), (1, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
