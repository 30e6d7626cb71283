use dfir_rs::compiled::pull::{Fold, Reduce};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([("k", 1u32), ("k", 2)]) -> [0]both;
        source_iter([("k", 3u32), ("k", 4)]) -> [1]both;
        both = join_fused(Reduce::new(|a: &mut u32, b| *a += b), Fold::new(|| 1, |a: &mut u32, b: u32| *a *= b))
            -> for_each(|x| println!("{x:?}"));
    };
    flow.run_available_sync();
}
