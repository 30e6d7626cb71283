// Closures that build strings and lists from their items.
use dfir_rs::dfir_syntax;

fn main() {
    let mut flow = dfir_syntax! {
        source_iter([("a", 2usize), ("b", 0), ("cd", 3)])
            -> map(|(name, n): (&str, usize)| (format!("{name}-{n}"), vec![n + 1; n]))
            -> for_each(|x| println!("{x:?}"));
    };
    flow.run_tick_sync();
}
