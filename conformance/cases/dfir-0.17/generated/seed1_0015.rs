use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send3, input3) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input3 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input3);
    let (send6, input6) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input6 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input6);
    let (send11, input11) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input11 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input11);
    let mut flow = dfir_rs::dfir_syntax! {
        handoff5 = source_iter([(0, 1)]) -> handoff();
        source_iter([(0, 1), (0, 1)]) -> [0]join_fused_rhs3;
        source_stream(input3) -> [1]join_fused_rhs3;
        join_fused_rhs3 = join_fused_rhs::<'static>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee16 = source_stream(input6) -> tee();
        iter_ref(#handoff5) -> map(|x: &Item| (*x))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        optional10 = tee16
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100)) -> optional();
        source_stream(input11)
            -> map(|x: Item| { let held: &mut Option<Item> = #{0} mut optional10; *held = (x.1 > 0).then_some(x); x })
            -> for_each(|x: Item| println!("{} f {x:?}", context.current_tick()));
        tee16
            -> map(|(k, v): Item| { let held: &Option<Item> = #{1} optional10; (k, (v + held.as_ref().map_or(7, |x| x.1)) % 100) })
            -> for_each(|x: Item| println!("{} g {x:?}", context.current_tick()));
        handoff5 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        optional10 -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (1, 4)] { send3.try_send(x).unwrap(); }
    for x in [(1, 1), (2, 0)] { send11.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 1), (0, 1)] { send3.try_send(x).unwrap(); }
    for x in [(1, 3), (2, 2)] { send6.try_send(x).unwrap(); }
    for x in [(1, 4), (0, 0)] { send11.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 4), (2, 3), (2, 3)] { send3.try_send(x).unwrap(); }
    for x in [(1, 4)] { send11.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1)] { send3.try_send(x).unwrap(); }
    for x in [(0, 1)] { send11.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 4)] { send6.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 2)] { send3.try_send(x).unwrap(); }
    for x in [(0, 3)] { send6.try_send(x).unwrap(); }
    for x in [(0, 1), (2, 0), (0, 1)] { send11.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 2), (1, 0), (2, 2)] { send6.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
