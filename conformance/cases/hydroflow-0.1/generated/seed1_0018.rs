type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(1, 2), (2, 0), (0, 2), (2, 0)]) -> unique::<'static>()
            -> keyed_reduce::<'tick>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> [pos]difference4;
        source_iter([(2, 1)]) -> [neg]difference4;
        difference4 = difference::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
