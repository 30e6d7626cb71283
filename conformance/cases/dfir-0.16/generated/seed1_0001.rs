type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_iter([(0, 1)]) -> tee();
        union2 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> identity()
            -> [pos]anti_join8;
        tee13 -> [0]union2;
        tee15 -> [1]union2;
        union2 = union() -> tee();
        tee15 = union2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> tee();
        union2 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee13 -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> [0]cross_join11;
        anti_join8 = anti_join::<'static, 'tick>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee15 -> map(|(k, _): Item| k) -> [neg]anti_join8;
        source_stream(input10) -> [1]cross_join11;
        cross_join11 = cross_join::<'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (1, 0)] { send10.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    flow.run_available().await;
    println!("--");
}
