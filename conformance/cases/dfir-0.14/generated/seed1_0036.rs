use dfir_rs::lattices::set_union::SetUnionHashSet;
use dfir_rs::util::Persistence;
type Value = Vec<u32>;
fn value(n: u32) -> Value {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
fn of_value(x: &Value) -> u32 {
    if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0)
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([of_value(&x.1) % 8]))
            -> state::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, value(s.into_reveal().len() as u32))) -> tee();
        source_stream_serde(dfir_rs::futures::stream::iter([(2, 4), (2, 4)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (k, value(v)) })
            -> map(|x: Item| if of_value(&x.1) == 1 { Persistence::Delete((x.0, value(0))) } else { Persistence::Persist(x) })
            -> persist_mut::<'mutable>()
            -> fold_keyed(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        loop {
            union9 = union() -> tee();
            union9
                -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
                -> next_iteration() -> [1]union9;
            union9 -> identity()
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            tee8 -> batch() -> [0]union9;
        };
    };
    for x in [(2, value(0))] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, value(0))] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
