type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> [0]chain_first_n1;
        tee5 -> [1]chain_first_n1;
        chain_first_n1 = chain_first_n(3) -> sort()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> [1]union4;
        tee5 -> [0]union4;
        union4 = union() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (0, 1), (0, 0), (2, 2), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 0), (2, 1), (2, 0), (2, 0)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, 1), (2, 4), (1, 1), (2, 0), (2, 1), (0, 4), (1, 4), (2, 1)] { send3.send(x).unwrap(); }
    drop(send3);
    flow.run_available_sync();
    println!("--");
}
