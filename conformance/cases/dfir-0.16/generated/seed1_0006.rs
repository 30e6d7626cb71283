type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let gathered2: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_stdin()
                -> for_each(|line: std::io::Result<String>| keeper.borrow_mut().push(line.unwrap()));
        };
        while came.borrow().len() < 1 { reader.run_tick().await; dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick().await;
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> identity() -> sort()
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        partition3 = source_iter(gathered2)
            -> partition(|x: &Item, [low, high]| if x.1 < 2 { low } else { high });
        partition3[high] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        partition3[low] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    for x in [(2, 3), (0, 0), (0, 3), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    flow.run_available().await;
    println!("--");
}
