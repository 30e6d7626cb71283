// Relaxes distances in a nested loop until none improves.
use dfir_rs::dfir_syntax;
use std::collections::HashMap;

fn main() {
    let roads = [('a', ('b', 7)), ('a', ('c', 1)), ('c', ('b', 2)), ('b', ('d', 4)), ('d', ('a', 1))];
    let mut best = HashMap::new();
    let mut flow = dfir_syntax! {
        all_roads = source_iter(roads);
        origin = source_iter([('a', 0u32)]);
        loop {
            known = all_roads -> batch();
            start = origin -> batch();
            loop {
                start -> batch() -> offers;
                offers = union() -> reduce_keyed(|least: &mut u32, d| *least = d.min(*least)) -> improved;
                improved = filter(|&(town, d): &(char, u32)| {
                    let is_better = best.get(&town).is_none_or(|&old| d < old);
                    if is_better { best.insert(town, d); }
                    is_better
                }) -> tee();
                improved -> [probe]hop;
                known -> batch_lazy() -> [build]hop;
                hop = join_multiset_half() -> map(|(_, (d, (to, length))): (char, (u32, (char, u32)))| (to, d + length)) -> defer_tick() -> offers;
            };
            found = improved -> all_iterations();
        };
        found -> all_iterations() -> sort() -> for_each(|(town, d)| println!("{town} within {d}"));
    };
    flow.run_available_sync();
}
