// A fold is no cut, so a tick that only replays it reports no work.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        counts = initialize() -> persist::<'static>() -> fold(|| 0, |n: &mut u32, ()| *n += 1);
        counts -> for_each(|n| {
            println!("{n} in tick {}", context.current_tick().0);
            context.schedule_subgraph(context.current_tick().0 == 1);
        });
    };
    for _ in 0..5 {
        println!("work: {}", flow.run_tick_sync());
    }
}
