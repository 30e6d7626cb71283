// A pair may come as soon as both its items have, and pairs come in any order.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> map(|n: u32| (0, n)) -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> map(|n: u32| (0, n)) -> [1]both;
        both = join()
            -> for_each(|(_, (a, b))| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
