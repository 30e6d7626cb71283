type Item = (u32, u32);

#[hydroflow::main]
async fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let due3 = std::rc::Rc::new(std::cell::Cell::new(0)); let sent3 = due3.clone();
    let gathered1: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = hydroflow::hydroflow_syntax! {
            source_stdin()
                -> for_each(|line: std::io::Result<String>| keeper.borrow_mut().push(line.unwrap()));
        };
        while came.borrow().len() < 1 { reader.run_tick(); hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> map(|x: Item| { sent3.set(sent3.get() + 1); format!("{x:?}") })
            -> dest_file("out3.txt", false);
        source_iter(gathered1) -> persist::<'static>() -> persist::<'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(0, 0), (0, 1), (0, 0)]) -> [0]merge8;
        source_iter([(0, 1), (0, 1), (0, 1)]) -> [1]merge8;
        merge8 = merge() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
    for x in [(2, 2), (1, 2), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
    for x in [(1, 1), (0, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
    for x in [(2, 0), (2, 1), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    while std::fs::read_to_string("out3.txt").unwrap().matches('\n').count() < due3.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out3 {:?}", std::fs::read_to_string("out3.txt").unwrap());
}
