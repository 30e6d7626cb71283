// Groups run in the order of their numbers. Those in one group may interleave.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([0]) -> singleton();
        source_iter(["c", "d"]) -> for_each(|name| println!("{name} {}", #{10} total));
        source_iter(["e"]) -> for_each(|name| println!("{name} {}", #{10} total));
        source_iter([1]) -> both;
        source_iter([2]) -> both;
        both = union() -> for_each(|n: i32| { let total = #{9} mut total; *total = *total * 10 + n; println!("add {n}"); });
        source_iter(["a"]) -> for_each(|name| println!("{name} {}", #{2} total));
    };
    flow.run_tick_sync();
}
