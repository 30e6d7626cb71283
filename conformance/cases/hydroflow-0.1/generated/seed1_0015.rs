type Item = (u32, u32);

#[hydroflow::main]
async fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let due2 = std::rc::Rc::new(std::cell::Cell::new(0)); let sent2 = due2.clone();
    let due3 = std::rc::Rc::new(std::cell::Cell::new(0)); let sent3 = due3.clone();
    let due6 = std::rc::Rc::new(std::cell::Cell::new(0)); let sent6 = due6.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> flat_map(|(k, v): Item| [(k, v), (v, k)]) -> tee();
        tee9 -> map(|x: Item| { sent2.set(sent2.get() + 1); format!("{x:?}") })
            -> dest_file("out2.txt", false);
        tee9 -> map(|x: Item| { sent3.set(sent3.get() + 1); format!("{x:?}") })
            -> dest_file("out3.txt", false);
        source_stream(input4) -> map(|x: Item| { sent6.set(sent6.get() + 1); format!("{x:?}") })
            -> dest_file("out6.txt", false);
    };
    for x in [(1, 2), (1, 2), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
    while std::fs::read_to_string("out6.txt").unwrap().matches('\n').count() < due6.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out6 {:?}", std::fs::read_to_string("out6.txt").unwrap());
    for x in [(2, 1), (2, 2), (2, 3), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 3), (1, 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
    while std::fs::read_to_string("out6.txt").unwrap().matches('\n').count() < due6.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out6 {:?}", std::fs::read_to_string("out6.txt").unwrap());
    flow.run_tick();
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
    while std::fs::read_to_string("out6.txt").unwrap().matches('\n').count() < due6.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out6 {:?}", std::fs::read_to_string("out6.txt").unwrap());
    flow.run_tick();
    while std::fs::read_to_string("out2.txt").unwrap().matches('\n').count() < due2.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out2 {:?}", std::fs::read_to_string("out2.txt").unwrap());
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
    while std::fs::read_to_string("out6.txt").unwrap().matches('\n').count() < due6.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out6 {:?}", std::fs::read_to_string("out6.txt").unwrap());
}
