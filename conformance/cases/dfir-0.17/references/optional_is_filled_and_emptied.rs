// `#mut` may put an item in an empty `optional`, or take it out of a full one.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        empty = source_iter([1]) -> filter(|n: &i32| *n > 1) -> optional();
        full = source_iter([3]) -> optional();
        initialize() -> defer_tick() -> for_each(|()| println!("later {:?}", #{1} full));
        initialize() -> for_each(|()| *#mut empty = #{0} mut full.take().map(|n: i32| n * 2));
        empty -> for_each(|n| println!("moved {n}"));
        full -> for_each(|n| println!("left {n}"));
    };
    for _ in 0..3 {
        println!("work: {}", flow.run_tick_sync());
    }
}
