// The streams follow each other in any order that the union can give.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> map(|n: u32| dfir_rs::futures::stream::iter([n, n + 10]))
            -> flatten_stream_blocking()
            -> fold(Vec::new, |all: &mut Vec<u32>, n: u32| all.push(n))
            -> for_each(|all| println!("{all:?}"));
    };
    flow.run_tick_sync();
}
