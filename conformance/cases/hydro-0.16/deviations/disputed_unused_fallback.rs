// A snapshot that is not needed in the first tick.
use hydro_lang::prelude::*;

#[test]
fn shown() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let tick = process.tick();
    let (numbers_in, numbers) = process.sim_input::<u32, _, _>();
    let count = numbers.count().snapshot(&tick, nondet!(/** any will do */));
    let out = tick.optional_first_tick(q!(9)).unwrap_or(count).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        numbers_in.send(1);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}
