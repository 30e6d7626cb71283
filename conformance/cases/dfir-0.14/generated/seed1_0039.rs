type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten() -> tee();
        tee8 -> tee() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee8 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 1), (1, 2)] { send0.try_send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
