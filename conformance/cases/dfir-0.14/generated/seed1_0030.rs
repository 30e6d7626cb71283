type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        fold5 = source_stream(input0)
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        source_stream_serde(dfir_rs::futures::stream::iter([(2, 2), (1, 0), (0, 0), (0, 1), (0, 0), (2, 2)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (k, v) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input3)
            -> map(|(k, v): Item| { let total: Item = #fold5; (k, (v + total.1) % 100) })
            -> [0]union7;
        union7 = union() -> tee();
        union7 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> [1]union7;
        union7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (0, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (2, 2), (2, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 2), (1, 2), (1, 0), (0, 0), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (0, 2), (2, 2), (0, 1)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 0), (2, 0), (2, 2), (2, 2), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (0, 2), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 0), (0, 0), (0, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 0), (1, 0), (2, 1), (1, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(0, 2), (1, 2), (1, 0), (1, 1), (0, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 2), (2, 1), (1, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
