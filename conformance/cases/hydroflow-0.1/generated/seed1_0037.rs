type Key = Vec<u32>;
fn key(n: u32) -> Key {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
type Item = (Key, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(key(99), 98), (key(99), 98), (key(0), 0)]) -> map(|(k, v): Item| (k, 12 / v))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
