fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        sides = source_iter([1u32]) -> partition(|n: &u32, [low, high]| if *n < 2 { low } else { high });
        sides[low] -> both;
        sides[high] -> both;
        both = union() -> for_each(|n: u32| println!("{n}"));
    };
    flow.run_available_sync();
}
