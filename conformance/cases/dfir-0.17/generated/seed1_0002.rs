type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        loop {
            loop {
                union1 = union() -> tee();
                union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union1;
                union1 -> identity()
                    -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
                map7 = union1
                    -> map(|(k, v): Item| { let held: &[Item] = #{0} handoff6; (k, (v + held.len() as u32) % 100) });
                union1 -> identity()
                    -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
                batch_eager14 -> batch() -> [0]union1;
                handoff6 = batch18 -> batch() -> handoff();
                handoff6 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            };
            batch_eager14 = source_stream0 -> batch_eager();
            batch18 = source_stream5 -> batch();
            all_iterations21 = map7 -> all_iterations();
        };
        source_stream5 = source_stream(input5);
        optional11 = source_iter([(1, 3), (0, 2), (1, 4)])
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100)) -> optional();
        all_iterations21 -> all_iterations() -> sort()
            -> map(|(k, v): Item| { let held: &Option<Item> = #optional11; (k, (v + held.map_or(7, |x| x.1)) % 100) })
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        optional11 -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (2, 1), (0, 2), (1, 1)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (2, 0)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
}
