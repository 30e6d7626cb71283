use dfir_rs::lattices::Max;
type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let gathered1: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_stdin()
                -> for_each(|line: std::io::Result<String>| keeper.borrow_mut().push(line.unwrap()));
        };
        while came.borrow().len() < 4 { reader.run_tick().await; dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick().await;
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_iter([(1, 2), (2, 1), (0, 2)])
            -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
            -> lattice_reduce::<'static>()
            -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (0u32, e.into_reveal().map_or(99, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
            -> tee();
        source_iter(gathered1)
            -> scan_async_blocking::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum = (*sum + v) % 100; let n = *sum; async move { dfir_rs::tokio::task::yield_now().await; (n % 3 > 0).then_some((k, n)) } })
            -> map(|x: Item| async move { dfir_rs::tokio::task::yield_now().await; x })
            -> resolve_futures_blocking()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee10 -> persist::<'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> unique::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick().await;
    flow.run_tick().await;
}
