// A sum is not idempotent, whatever the name of the method says.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn fold_idempotent() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weakest_retries()
        .fold_idempotent(q!(|| 0), q!(|sum, n| *sum += n))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([5]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn keyed_fold_idempotent() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<(u8, u32), TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weakest_retries()
        .into_keyed()
        .fold_idempotent(q!(|| 0), q!(|sum, n| *sum += n))
        .entries()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(0, 5)]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
    });
}

#[test]
fn reduce_idempotent() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weakest_retries()
        .reduce_idempotent(q!(|sum, n| *sum += n))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([5]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn keyed_reduce_idempotent() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<(u8, u32), TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weakest_retries()
        .into_keyed()
        .reduce_idempotent(q!(|sum, n| *sum += n))
        .entries()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(0, 5)]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
    });
}

#[test]
fn fold_commutative_idempotent() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weakest_retries()
        .fold_commutative_idempotent(q!(|| 0), q!(|sum, n| *sum += n))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([5]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn reduce_commutative_idempotent() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weakest_retries()
        .reduce_commutative_idempotent(q!(|sum, n| *sum += n))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([5]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}
