// The union decides who meets whom, even if the order of the pairs is then lost.
use dfir_rs::itertools::EitherOrBoth;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> [0]pairs;
        source_iter([4u32, 5, 6]) -> [1]pairs;
        pairs = zip_longest() -> filter_map(|pair: EitherOrBoth<u32>| match pair {
                EitherOrBoth::Both(a, b) => Some(a * 10 + b),
                _ => None,
            })
            -> sort() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
