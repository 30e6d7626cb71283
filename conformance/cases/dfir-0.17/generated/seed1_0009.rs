use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        loop {
            tee18 -> [0]union2;
            union2 = union() -> tee();
            union2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> defer_tick()
                -> [1]union2;
            union2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            tee20 = tee18
                -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
                -> tee();
            tee18 = source_stream0 -> batch() -> filter(|x: &Item| x.1 % 2 == 0) -> tee();
            loop {
                tee20 -> batch() -> enumerate::<'tick>()
                    -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
                    -> map(|x: Item| Max::new(x.1)) -> lattice_fold::<'tick>(<Max<u32>>::default)
                    -> map(|m: Max<u32>| (0u32, m.into_reveal()))
                    -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
            };
        };
        singleton11 = source_stream(input9)
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        tee20 -> all_iterations()
            -> map(|(k, v): Item| { let held: &Item = #singleton11; (k, (v + held.1) % 100) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        singleton11 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 1)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 1), (0, 2), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (1, 3), (0, 4)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
