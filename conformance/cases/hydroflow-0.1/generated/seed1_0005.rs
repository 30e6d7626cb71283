type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(0, 0), (1, 0), (2, 0), (0, 0)])
            -> keyed_reduce::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> map(|(k, v): Item| (k, v % 2))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(0, 2), (0, 3)])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
}
