type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let gathered12: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_stdin()
                -> for_each(|line: std::io::Result<String>| keeper.borrow_mut().push(line.unwrap()));
        };
        while came.borrow().len() < 3 { reader.run_tick(); dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let mut flow = dfir_rs::dfir_syntax! {
        reduce8 = source_stream(input0)
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        source_iter([(2, 3), (2, 3)]) -> [0]cross_join_multiset3;
        tee15 = source_iter([(0, 0), (1, 2), (1, 3)]) -> tee();
        tee15 -> [1]cross_join_multiset3;
        cross_join_multiset3 = cross_join_multiset::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> tee();
        source_json::<Vec<(u32, u32)>>("items6.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (k, v)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input7)
            -> map(|x: Item| { let total: Option<Item> = #reduce8; (x.0, total.unwrap_or(x).1) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        cross_join_multiset3 -> sort() -> [1]join11;
        cross_join_multiset3 -> [0]join11;
        join11 = join::<'static, 'tick>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter(gathered12)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee15 -> reduce_keyed::<'tick>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 0)] { send7.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 4), (2, 0), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 0), (1, 1), (1, 4)] { send7.send(x).unwrap(); }
    flow.run_tick();
}
