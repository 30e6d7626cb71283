// What a value in an atomic region holds in a tick that brings it nothing new.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn a_bounded_value_is_streamed_once() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let once = node.singleton(q!(5)).atomic().into_stream().batch_atomic(&tick, nondet!(/** test */));
    let out = once.chain(items.batch(&tick, nondet!(/** test */))).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        out.assert_yields_only([5, 1, 2]).await;
    });
}

#[test]
fn a_threshold_is_met_in_a_later_tick() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let count = items.atomic().count();
    let goal = count.location().singleton(q!(2usize));
    let out = count.threshold_greater_or_equal(goal).end_atomic().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([7, 8]);
        out.assert_yields_only([2usize]).await;
    });
}

#[test]
fn no_keys_count_as_zero_in_every_tick() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (_, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let keys = pairs.into_keyed().atomic().value_counts().key_count();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .cross_singleton(keys.snapshot_atomic(&tick, nondet!(/** test */)))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        out.assert_yields_only([(1, 0), (2, 0)]).await;
    });
}

#[test]
fn fixed_entries_enter_once_each() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
    let entries = pairs.into_keyed().first().atomic().batch_atomic(&tick, nondet!(/** test */));
    let out = entries.entries().sort().collect_vec().all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([('a', 1), ('b', 2), ('a', 3)]);
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}
