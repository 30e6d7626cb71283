type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 2), (1, 4), (2, 2)])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
