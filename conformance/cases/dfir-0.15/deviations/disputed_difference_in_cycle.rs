fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2u32, 1]) -> all;
        all = union() -> [pos]rest;
        source_iter([9]) -> [neg]rest;
        rest = difference() -> tee();
        rest -> filter_map(|n: u32| (n == 2).then_some(1)) -> all;
        rest -> sort() -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
