use dfir_rs::util::Persistence;
type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        tee11 -> [1]union1;
        union1 = union() -> tee();
        tee11 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> map(|x: Item| if x.1 == 1 { Persistence::Delete((x.0, 0)) } else { Persistence::Persist(x) })
            -> persist_mut::<'mutable>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter([(1, 3), (0, 2)])
            -> inspect(|x: &Item| println!("{} b {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    for x in [(0, 4), (0, 4)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_available().await;
    println!("--");
    flow.run_available().await;
    println!("--");
}
