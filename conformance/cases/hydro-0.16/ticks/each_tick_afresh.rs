// What starts again in every tick.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn a_source_in_a_tick() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let batch = items.batch(&tick, nondet!(/** test */));
    let out = tick.source_iter(q!([0])).chain(batch).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn an_async_scan() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let sums = items.batch(&tick, nondet!(/** test */)).scan_async_blocking(
        q!(|| 0),
        q!(|sum, n| {
            *sum += n;
            let so_far = *sum;
            async move { Some(so_far) }
        }),
    );
    let out = sums.all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}
