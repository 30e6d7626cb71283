use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send4, input4) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(1, 2), (1, 2)]) -> sort_by(|x: &Item| &x.0) -> identity()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 4), (0, 3)]) -> map(|x: Item| Max::new(x.1))
            -> lattice_batch::<Max<u32>>(input4) -> map(|m: Max<u32>| (0u32, m.0))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    flow.run_tick();
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    flow.run_tick();
}
