type Item = (u32, u32);

#[hydroflow::main]
async fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let due2 = std::rc::Rc::new(std::cell::Cell::new(0)); let sent2 = due2.clone();
    let gathered1: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = hydroflow::hydroflow_syntax! {
            source_interval(std::time::Duration::from_secs(3600))
                -> for_each(|beat| keeper.borrow_mut().push(beat));
        };
        while came.borrow().len() < 1 { reader.run_tick(); hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().flat_map(|_| [(0, 0), (1, 0), (1, 0)]).collect()
    };
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> map(|x: Item| { sent2.set(sent2.get() + 1); format!("{x:?}") })
            -> dest_file("out2.txt", false);
        source_iter(gathered1)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input4)
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 1)] { send4.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    for x in [(0, 0), (0, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 1)] { send4.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    for x in [(2, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 2), (2, 2)] { send4.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    for x in [(0, 0), (2, 2), (1, 1), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (2, 1), (2, 2), (0, 0)] { send4.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    for x in [(0, 1), (1, 2), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
}
