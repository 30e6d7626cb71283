use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(1));
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let gathered1: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_stdin()
                -> for_each(|line: std::io::Result<String>| keeper.borrow_mut().push(line.unwrap()));
        };
        while came.borrow().len() < 2 { reader.run_tick(); dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (k.parse::<u32>().unwrap(), v.parse::<u32>().unwrap()) }).collect()
    };
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter(gathered1) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [1]lattice_join_fused_join6;
        source_stream(input2) -> map(|x: Item| Max::new(x.1)) -> state::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [0]lattice_join_fused_join6;
        lattice_join_fused_join6 = _lattice_join_fused_join::<'tick, 'tick, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 50), (2, 1), (0, 98), (2, 1)] { send2.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    for x in [(2, 1)] { send2.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
}
