type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip2 = source_stream(input0) -> next_tick() -> map(|(k, v): Item| ((k, v), (v, k)))
            -> unzip();
        tee12 -> next_tick() -> [1]merge7;
        tee12 -> [pos]anti_join5;
        anti_join5 = anti_join()
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
        tee13 -> map(|(k, _): Item| k) -> [neg]anti_join5;
        tee13 -> [0]merge7;
        merge7 = merge() -> sort()
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
        null::<Item>() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 = unzip2[0] -> tee();
        tee13 = unzip2[1] -> tee();
    };
    for x in (0..129u32).map(|i| (i % 1, i % 97)) { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 4), (2, 0), (1, 2), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 4), (1, 0), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
