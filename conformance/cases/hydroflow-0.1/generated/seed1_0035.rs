type Item = (u32, u32);

fn main() {
    let (send8, input8) = hydroflow::util::unbounded_channel::<Item>();
    let (send10, input10) = hydroflow::util::unbounded_channel::<Item>();
    let relay7 = send8.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee13 = source_iter([(1, 1), (1, 0), (2, 2), (2, 0), (0, 0), (1, 1)]) -> tee();
        tee13 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_tick()
            -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee15 = tee13
            -> reduce::<'static>(|a: Item, x: Item| (a.0.max(x.0), (a.1 * 3 + x.1) % 100)) -> tee();
        tee15 -> null();
        tee15 -> for_each(|x: Item| relay7.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        tee16 = source_stream(input8) -> tee();
        tee16 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input10) -> map(|(k, _): Item| k) -> [neg]anti_join11;
        tee16 -> [pos]anti_join11;
        anti_join11 = anti_join()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (1, 1), (0, 1), (1, 0), (0, 0)] { send8.send(x).unwrap(); }
    for x in [(2, 0), (2, 0), (2, 2), (2, 1), (0, 0), (1, 1), (2, 1), (2, 1)] { send10.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 2), (0, 2), (1, 0)] { send8.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
