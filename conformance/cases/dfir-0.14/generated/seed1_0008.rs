type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let (send13, input13) = dfir_rs::util::unbounded_channel::<Item>();
    let gathered5: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_interval(std::time::Duration::from_millis(5))
                -> for_each(|beat| keeper.borrow_mut().push(beat));
        };
        while came.borrow().len() < 2 { reader.run_tick(); dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        [(0, 0), (0, 49), (1, 1), (1, 1)].into_iter().collect()
    };
    let gathered6: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_interval(std::time::Duration::from_secs(3600))
                -> for_each(|beat| keeper.borrow_mut().push(beat));
        };
        while came.borrow().len() < 1 { reader.run_tick(); dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().flat_map(|_| [(0, 0), (1, 98), (0, 49)]).collect()
    };
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter0 = source_iter([(0, 1), (1, 49)]);
        source_iter(gathered5)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter(gathered6)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input7) -> [0]cross_join_multiset6;
        source_iter([(0, 99)]) -> [1]cross_join_multiset6;
        cross_join_multiset6 = cross_join_multiset::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> unique()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_iter([(1, 0), (0, 1), (0, 1)]) -> [0]join_fused_rhs11;
        source_stream(input13) -> [1]join_fused_rhs11;
        join_fused_rhs11 = join_fused_rhs::<'tick>(Reduce(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        loop {
            source_iter0 -> batch() -> identity()
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        };
    };
    for x in [(0, 1), (1, 1), (1, 0)] { send7.send(x).unwrap(); }
    for x in [(0, 0), (0, 1), (0, 1)] { send13.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 99), (0, 49), (0, 49)] { send7.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send13.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    for x in [(1, 1), (0, 0), (1, 1)] { send7.send(x).unwrap(); }
    for x in [(0, 0)] { send13.send(x).unwrap(); }
    flow.run_tick();
}
