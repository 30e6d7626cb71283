// A keyed `'tick` fold in a nested loop starts afresh in each iteration, unless a `tee` pushes into it.
use dfir_rs::dfir_syntax;

fn main() {
    let mut flow = dfir_syntax! {
        start = source_iter([3u32]);
        loop {
            given = start -> batch();
            loop {
                given -> batch() -> n;
                n = union() -> tee();
                n -> filter(|&x: &u32| x > 1) -> map(|x| x - 1) -> defer_tick() -> n;
                a = n -> map(|x| ('a', x)) -> fold_keyed(|| 0, |sum: &mut u32, x| *sum += x);
                b = n -> map(|x| ('b', x)) -> reduce_keyed(|sum: &mut u32, x| *sum += x);
                c = n -> map(|x| ('c', x)) -> handoff() -> fold_keyed(|| 0, |sum: &mut u32, x| *sum += x) -> tee();
                c -> null();
                n -> map(|x| ('d', x)) -> reduce_keyed(|sum: &mut u32, x| *sum += x) -> both;
                n -> map(|x| ('e', x)) -> fold_keyed(|| 0, |sum: &mut u32, x| *sum += x) -> both;
                both = union();
                n -> map(|x| ('f', x)) -> defer_tick() -> reduce_keyed(|sum: &mut u32, x| *sum += x) -> f;
                f = identity();
            };
            a -> all_iterations() -> all;
            b -> all_iterations() -> all;
            c -> all_iterations() -> all;
            both -> all_iterations() -> all;
            f -> all_iterations() -> all;
            all = union() -> sort() -> for_each(|(key, sum)| println!("{key} {sum}"));
        };
    };
    flow.run_available_sync();
}
