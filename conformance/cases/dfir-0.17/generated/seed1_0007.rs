use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        state_by1 = source_stream(input0) -> map(|x: Item| Max::new(x.1))
            -> state_by::<Max<u32>>(|m: Max<u32>| m, Default::default);
        state_by1[items] -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        map4 = state_by1[state] -> map(|m: Max<u32>| (0u32, m.into_reveal()));
        loop {
            state_by5[items] -> map(|m: Max<u32>| (0u32, m.into_reveal()))
                -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            state_by5[state] -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> handoff()
                -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
            state_by5 = map4 -> batch_eager() -> map(|x: Item| Max::new(x.1))
                -> state_by::<'static, Max<u32>>(|m: Max<u32>| m, Default::default);
        };
    };
    for x in [(0, 3), (0, 1), (0, 0), (2, 2), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_available_sync();
    println!("--");
}
