type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee6 = source_stream(input0) -> tee();
        tee6 -> [0]zip1;
        tee6 -> [1]zip1;
        zip1 = zip::<'tick, 'static>() -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        partition3 = tee6 -> partition(|x: &Item, n: usize| x.1 as usize % n);
        tee6 -> assert_eq([(2, 4), (1, 3), (0, 2)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        partition3[0] -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        partition3[1] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    for x in [(2, 4), (1, 3), (0, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
