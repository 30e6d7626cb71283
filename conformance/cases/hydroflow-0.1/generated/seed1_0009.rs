type Item = (u32, u32);

#[hydroflow::main]
async fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let due1 = std::rc::Rc::new(std::cell::Cell::new(0)); let sent1 = due1.clone();
    let gathered2: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = hydroflow::hydroflow_syntax! {
            source_stdin()
                -> for_each(|line: std::io::Result<String>| keeper.borrow_mut().push(line.unwrap()));
        };
        while came.borrow().len() < 2 { reader.run_tick(); hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let gathered3: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = hydroflow::hydroflow_syntax! {
            source_file("lines3.txt")
                -> for_each(|line: String| keeper.borrow_mut().push(line));
        };
        while came.borrow().len() < 1 { reader.run_tick(); hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> map(|x: Item| { sent1.set(sent1.get() + 1); format!("{x:?}") })
            -> dest_file("out1.txt", false);
        source_iter(gathered2)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter(gathered3)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out1.txt").unwrap().matches('\n').count() < due1.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out1 {:?}", std::fs::read_to_string("out1.txt").unwrap());
    for x in [(0, 2), (0, 0), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    while std::fs::read_to_string("out1.txt").unwrap().matches('\n').count() < due1.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out1 {:?}", std::fs::read_to_string("out1.txt").unwrap());
    for x in [(0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    while std::fs::read_to_string("out1.txt").unwrap().matches('\n').count() < due1.get() { hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; } println!("out1 {:?}", std::fs::read_to_string("out1.txt").unwrap());
}
