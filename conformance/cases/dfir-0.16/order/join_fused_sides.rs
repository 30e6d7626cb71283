// Either side may be accumulated first.
use dfir_rs::dfir_pipes::pull::Fold;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 1u32), (0, 2)]) -> [0]both;
        source_iter([(0, 4u32)]) -> [1]both;
        both = join_fused(
            Fold::new(|| 0, |sum: &mut u32, n: u32| { println!("left {n}"); *sum += n }),
            Fold::new(|| 0, |sum: &mut u32, n: u32| { println!("right {n}"); *sum += n })
        ) -> for_each(|(_, (a, b))| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
