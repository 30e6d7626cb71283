// A forward reference may depend on itself with no tick in between.
use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn outside_ticks_items_go_round() {
    let flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let (handle, lower) = node.forward_ref::<Stream<u32, _, Unbounded, NoOrder>>();
    let all = items.interleave(lower);
    handle.complete(all.clone().filter_map(q!(|n| n.checked_sub(1))));
    let out = all.sim_output();
    flow.sim().exhaustive(async || {
        input.send(2);
        out.assert_yields_only_unordered([0, 1, 2]).await;
    });
}

#[test]
fn in_a_tick_what_only_feeds_itself_is_empty() {
    let flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let (handle, echoes) = tick.forward_ref::<Optional<u32, _, Bounded>>();
    handle.complete(echoes.clone().map(q!(|n| n + 1)));
    let out = items.batch(&tick, nondet!(/** test */)).chain(echoes.into_stream()).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send(2);
        out.assert_yields_only([2]).await;
    });
}
