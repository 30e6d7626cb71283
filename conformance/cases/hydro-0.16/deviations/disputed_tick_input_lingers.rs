// A batch that meets an empty optional, in the first tick.
use hydro_lang::prelude::*;

#[test]
fn passed() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let tick = process.tick();
    let (numbers_in, numbers) = process.sim_input::<u32, _, _>();
    let batch = numbers.batch(&tick, nondet!(/** any will do */));
    let after_first = tick.singleton(q!(true)).into_stream().defer_tick().first();
    let out = batch.filter_if(after_first.is_some()).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        numbers_in.send_many([1, 2]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}
