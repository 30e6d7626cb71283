type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> [0]join_fused_rhs5;
        source_stream_serde(dfir_rs::futures::stream::iter([(1, 2), (2, 1), (1, 2)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (k, v) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> [1]join_fused_rhs5;
        join_fused_rhs5 = join_fused_rhs::<'tick, 'tick>(Reduce(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (0, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (1, 2), (0, 1), (0, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 2), (1, 2), (1, 0), (0, 0), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 0), (2, 0), (2, 2), (2, 2), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 0)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (0, 2), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 0), (1, 2), (2, 0)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 0), (0, 0), (0, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (0, 0), (2, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(0, 2), (1, 2), (1, 0), (1, 1), (0, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 1)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 2), (1, 2), (1, 0)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
