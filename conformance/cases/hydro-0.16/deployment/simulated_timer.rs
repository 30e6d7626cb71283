use hydro_lang::prelude::*;
use std::time::Duration;

#[test]
fn beats_go_on_while_the_test_listens() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let beats = process.source_interval(q!(Duration::from_secs(3600)), nondet!(/** a clock */));
    let numbers = beats.enumerate().map(q!(|(i, _)| i)).sim_output();
    flow.sim().exhaustive(async || numbers.assert_yields(0..8).await);
}

#[test]
fn a_beat_may_come_before_or_with_an_item() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let tick = process.tick();
    let (input, items) = process.sim_input();
    let beats = process.source_interval(q!(Duration::from_secs(1)), nondet!(/** a clock */));
    let beats = beats.batch(&tick, nondet!(/** observed */)).count();
    let seen = items.batch(&tick, nondet!(/** observed */)).cross_singleton(beats).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send('x');
        println!("outcome: {:?}", seen.next().await.unwrap());
    });
}
