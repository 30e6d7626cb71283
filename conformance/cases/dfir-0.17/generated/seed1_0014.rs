use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        map6 = source_iter([(0, 0), (2, 2)])
            -> map(|x: Item| { let held: &mut Item = #{0} mut singleton2; held.1 = (held.1 * 3 + x.1) % 100; x });
        singleton2 = source_stream(input1)
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        state7 = source_stream(input3)
            -> map(|x: Item| { let held: &mut Item = #{1} mut singleton2; held.1 = (held.1 * 3 + x.1) % 100; x })
            -> map(|x: Item| Max::new(x.1)) -> state::<'static, Max<u32>>();
        state7[items] -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> [0]union11;
        state7[state] -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union11 = union() -> tee();
        union11 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> defer_tick()
            -> [1]union11;
        union11 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        loop {
            loop {
                union16 = union() -> tee();
                union16 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union16;
                union16 -> identity()
                    -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
                batch_eager20 -> batch() -> [0]union16;
            };
            batch_eager20 = map6 -> batch_eager();
        };
    };
    for x in [(1, 1), (1, 2), (0, 2)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 4)] { send1.send(x).unwrap(); }
    for x in [(0, 1), (1, 1), (1, 1)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
