fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([3u32]) -> down;
        down = union() -> inspect(|n| println!("{n} in {}", context.current_tick()))
            -> filter_map(|n: u32| n.checked_sub(1)) -> down;
    };
    flow.run_available_sync();
}
