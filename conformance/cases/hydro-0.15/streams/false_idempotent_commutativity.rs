// A fold that only claims to be commutative and idempotent is tried in every order.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn fold() {
    let flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, lists) = node.sim_input::<Vec<u32>, TotalOrder, ExactlyOnce>();
    let items = lists.batch(&tick, nondet!(/** test */)).flatten_unordered();
    let out = items.fold_commutative_idempotent(q!(|| 0), q!(|last, n| *last = n)).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send(vec![1, 2]);
        println!("outcome: {:?}", out.next().await);
    });
}

#[test]
fn reduce() {
    let flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, lists) = node.sim_input::<Vec<u32>, TotalOrder, ExactlyOnce>();
    let items = lists.batch(&tick, nondet!(/** test */)).flatten_unordered();
    let out = items.reduce_commutative_idempotent(q!(|last, n| *last = n)).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send(vec![1, 2]);
        println!("outcome: {:?}", out.next().await);
    });
}
