// Keys come out in any order once all has come. The values of one key keep theirs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> map(|n: u32| (n % 2, n))
            -> fold_keyed(|| 0, |all: &mut u32, n: u32| *all = *all * 10 + n)
            -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
