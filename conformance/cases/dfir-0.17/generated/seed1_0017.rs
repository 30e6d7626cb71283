type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_stream(input0) -> tee();
        tee13 -> [build]join_multiset_half1;
        tee13 -> [probe]join_multiset_half1;
        join_multiset_half1 = join_multiset_half::<'static, 'tick>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100));
        loop {
            loop {
                union3 = union() -> tee();
                union3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union3;
                union3 -> identity()
                    -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
                batch_eager14 -> batch() -> [0]union3;
            };
            batch_eager14 = join_multiset_half1 -> batch_eager();
        };
        source_stream_serde(dfir_rs::futures::stream::iter([(1, 3)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (key(k), v) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        handoff10 = source_stream(input7) -> handoff();
        iter_ref(#handoff10) -> map(|x: &Item| (*x).clone())
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(1), 4), (key(1), 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(1), 0), (key(1), 0)] { send0.send(x).unwrap(); }
    for x in [(key(1), 1)] { send7.send(x).unwrap(); }
    drop(send7);
    flow.run_available_sync();
    println!("--");
}
