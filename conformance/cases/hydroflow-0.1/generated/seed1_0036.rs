type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send8, input8) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> [0]merge1;
        tee11 -> [1]merge1;
        merge1 = merge() -> [0]merge3;
        merge3 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> [pos]anti_join9;
        merge3 = merge() -> tee();
        merge3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_tick()
            -> [1]merge3;
        merge3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 0), (2, 1)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input8) -> map(|(k, _): Item| k) -> [neg]anti_join9;
        anti_join9 = anti_join()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (1, 1), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 1)] { send8.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 4), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
