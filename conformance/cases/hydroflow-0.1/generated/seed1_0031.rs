type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0) -> tee();
        unzip1 = tee5 -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip1[0] -> sort::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee5 -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        unzip1[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
