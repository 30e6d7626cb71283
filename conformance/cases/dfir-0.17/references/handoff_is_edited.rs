// Each group sees the edits of those before it, and the output has them all.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        numbers = source_iter([3, 1, 2]) -> persist::<'static>() -> handoff();
        numbers -> enumerate() -> for_each(|pair| println!("{pair:?}"));
        start = initialize() -> tee();
        start -> for_each(|()| println!("after {:?}", #{7} numbers));
        start -> for_each(|()| { let all = #{1} mut numbers; all.sort(); all.push(9); all[0] += 10; });
        start -> for_each(|()| println!("before {:?}, with {}", #{0} numbers, #{0} numbers[1]));
    };
    for _ in 0..2 {
        println!("work: {}", flow.run_tick_sync());
    }
}
