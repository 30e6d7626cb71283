type Item = (u32, u32);

#[hydroflow::main]
async fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let gathered2: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = hydroflow::hydroflow_syntax! {
            source_stdin()
                -> for_each(|line: std::io::Result<String>| keeper.borrow_mut().push(line.unwrap()));
        };
        while came.borrow().len() < 4 { reader.run_tick(); hydroflow::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 98), (1, 49), (1, 49)]) -> sort()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter(gathered2) -> identity()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_iter([(1, 99), (1, 98)]) -> map(|(k, v): Item| (v, k))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 49), (0, 49)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
