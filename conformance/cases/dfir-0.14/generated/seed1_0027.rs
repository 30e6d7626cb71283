use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
fn of_key(x: &Key) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (Key, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(key(2), 2), (key(1), 4), (key(2), 2)]) -> [0]join_fused_lhs6;
        source_stream(input1)
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> persist_mut_keyed::<'mutable>() -> [1]join_fused_lhs6;
        source_stream_serde(dfir_rs::futures::stream::iter([(2, 4), (1, 0)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (key(k), v) })
            -> [0]union8;
        join_fused_lhs6 = join_fused_lhs::<'static, 'tick>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100)) -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
        union8 = union() -> tee();
        union8 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(key(1), 3), (key(1), 4)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in (0..129u32).map(|i| (key(i % 3), i % 5)) { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(2), 4)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(0), 4), (key(0), 4)] { send1.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
