use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> assert(|x: &Item| x.1 < 100) -> [pos]difference12;
        source_stream(input1) -> [0]join_fused_lhs3;
        source_stream(input2) -> [1]join_fused_lhs3;
        join_fused_lhs3 = join_fused_lhs::<'static, 'static>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> map(|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> fold_keyed::<'mutable>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> [pos]anti_join9;
        source_stream(input6) -> map(|(k, _): Item| k) -> [neg]anti_join9;
        anti_join9 = anti_join()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input8) -> [neg]difference12;
        difference12 = difference::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (2, 0)] { send1.send(x).unwrap(); }
    for x in [(2, 0), (0, 1), (0, 0), (2, 0)] { send2.send(x).unwrap(); }
    for x in [(0, 4), (1, 4), (0, 2), (0, 4)] { send6.send(x).unwrap(); }
    for x in [(1, 0), (2, 1)] { send8.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 1), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (2, 2), (0, 1)] { send1.send(x).unwrap(); }
    for x in [(2, 4), (1, 2)] { send2.send(x).unwrap(); }
    for x in [(2, 3), (2, 1), (2, 4), (2, 3)] { send6.send(x).unwrap(); }
    for x in [(2, 0)] { send8.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
