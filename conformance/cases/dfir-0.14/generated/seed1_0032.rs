type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> defer_tick_lazy() -> [0]union2;
        union2 = union() -> tee();
        union2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]union2;
        union2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13 = tee11 -> identity() -> tee();
        tee13 -> [0]union7;
        tee13 -> [1]union7;
        union7 = union() -> next_stratum::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, 3), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
