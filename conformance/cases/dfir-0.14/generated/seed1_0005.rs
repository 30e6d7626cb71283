type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_iter([(0, 0), (1, 0), (2, 0), (0, 0)]) -> tee();
        source_stream(input1) -> [neg]difference2;
        tee5 -> [pos]difference2;
        difference2 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee5 -> flat_map(|(k, v): Item| [(k, v), (v, k)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee5 -> assert(|x: &Item| x.1 < 100)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (0, 3)] { send1.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
