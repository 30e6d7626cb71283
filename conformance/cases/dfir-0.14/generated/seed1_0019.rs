type Value = i64;
fn value(n: u32) -> Value {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i64::MIN) as u32 } else { 99 - (i64::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send1, input1) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input1 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input1);
    let (send9, input9) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> tee() -> [0]join10;
        source_stream(input1) -> [input]cross_singleton3;
        source_iter([(1, value(50)), (1, value(50))]) -> [single]cross_singleton3;
        cross_singleton3 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream_serde(dfir_rs::futures::stream::iter([(1, 50), (1, 0)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (k, value(v)) })
            -> assert_eq([(1, value(50)), (1, value(0))])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input9) -> [1]join10;
        join10 = join::<'tick, 'tick>()
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, value(49)), (0, value(49)), (0, value(99))] { send1.try_send(x).unwrap(); }
    for x in [(1, value(99)), (1, value(99))] { send9.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(50)), (1, value(0)), (1, value(0))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(50)), (2, value(50))] { send1.try_send(x).unwrap(); }
    for x in [(0, value(49)), (1, value(99)), (1, value(99)), (1, value(99))] { send9.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(49)), (1, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(49)), (2, value(99)), (1, value(50))] { send1.try_send(x).unwrap(); }
    for x in [(1, value(1)), (1, value(1))] { send9.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(50)), (1, value(49))] { send0.try_send(x).unwrap(); }
    for x in [(0, value(0))] { send1.try_send(x).unwrap(); }
    for x in [(0, value(49)), (0, value(0)), (1, value(1))] { send9.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, value(99)), (0, value(99)), (0, value(99)), (0, value(99))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(50)), (0, value(99)), (1, value(0)), (1, value(0))] { send9.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(1)), (2, value(1))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(0)), (2, value(49))] { send1.try_send(x).unwrap(); }
    for x in [(1, value(50)), (1, value(0)), (0, value(1)), (1, value(0))] { send9.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(99))] { send1.try_send(x).unwrap(); }
    for x in [(2, value(1)), (2, value(1))] { send9.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, value(1)), (1, value(99))] { send1.try_send(x).unwrap(); }
    for x in [(0, value(99)), (1, value(0)), (0, value(0))] { send9.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
