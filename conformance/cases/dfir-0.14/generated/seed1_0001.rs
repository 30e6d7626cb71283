use dfir_rs::lattices::set_union::SetUnionHashSet;
use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee17 = source_iter([(1, 2)]) -> tee();
        source_stream1 = source_stream(input1);
        loop {
            defer_signal2 = defer_signal();
            tee17 -> prefix() -> [input]defer_signal2;
            source_stream1 -> batch() -> [signal]defer_signal2;
        };
        source_stream_serde(dfir_rs::futures::stream::iter([(0, 0), (0, 0)].map(|x: (u32, u32)| Ok::<_, std::io::Error>((dfir_rs::bytes::BytesMut::from(&dfir_rs::util::serialize_to_bytes(x)[..]), std::net::SocketAddr::from(([127, 0, 0, 1], 9)))))))
            -> map(|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; (k, v) })
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> fold_keyed::<'mutable>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        loop {
            union8 = union() -> tee();
            union8 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_iteration()
                -> [1]union8;
            union8 -> identity()
                -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            tee17 -> batch() -> [0]union8;
        };
        source_stream(input9) -> [input]defer_signal14;
        source_stream(input10) -> [signal]defer_signal14;
        defer_signal14 = defer_signal()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        defer_signal2 -> all_iterations()
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_reduce::<'tick>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (2, 2), (0, 2), (2, 2)] { send9.send(x).unwrap(); }
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(0, 2), (1, 2), (1, 2), (1, 2)] { send1.send(x).unwrap(); }
    for x in [(0, 0), (1, 2), (2, 4), (0, 3)] { send10.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_tick();
}
