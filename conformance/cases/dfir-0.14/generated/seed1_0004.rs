use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 4), (0, 4), (1, 0)]) -> [0]union1;
        union1 = union() -> tee();
        union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> map(|x: Item| Max::new(x.1)) -> [input]lattice_fold_batch7;
        source_iter([(0, 3), (0, 3)]) -> [signal]lattice_fold_batch7;
        lattice_fold_batch7 = _lattice_fold_batch::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream_serde(dfir_rs::futures::stream::iter([(0, 4)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (k, v) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(0, 3), (0, 3)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 3)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (0, 4), (1, 4), (1, 4)] { send5.send(x).unwrap(); }
    flow.run_tick();
}
