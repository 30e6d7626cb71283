use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send7, input7) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee10 = source_iter([(1, 4)]) -> tee();
        tee10 -> next_stratum() -> [0]merge3;
        merge3 = merge() -> filter(|x: &Item| x.1 % 2 == 0) -> tee();
        merge3 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]merge3;
        merge3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> map(|x: Item| Max::new(x.1)) -> lattice_batch::<Max<u32>>(input7)
            -> map(|m: Max<u32>| (0u32, m.0))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    send7.send(()).unwrap();
    send7.send(()).unwrap();
    send7.send(()).unwrap();
    flow.run_available();
    println!("--");
    send7.send(()).unwrap();
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
