// An `AtLeastOnce` stream repeats one item, wherever the program could tell.
use hydro_lang::live_collections::stream::{AtLeastOnce, ExactlyOnce, NoOrder, TotalOrder};
use hydro_lang::prelude::*;

pub struct Token(u32);

#[test]
fn ordered() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .weaken_retries::<AtLeastOnce>()
        .assume_retries::<ExactlyOnce>(nondet!(/** test */))
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn unordered() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .weaken_retries::<AtLeastOnce>()
        .weaken_ordering::<NoOrder>()
        .assume_ordering::<TotalOrder>(nondet!(/** test */))
        .assume_retries::<ExactlyOnce>(nondet!(/** test */))
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn exactly_once() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .assume_retries::<ExactlyOnce>(nondet!(/** test */))
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn unique_in_each_batch() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .weaken_retries::<AtLeastOnce>()
        .batch(&tick, nondet!(/** test */))
        .unique()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn reduce() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weaken_retries::<AtLeastOnce>()
        .reduce(q!(|sum, n| *sum += n, idempotent = manual_proof!(/** untrue */)))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([5]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn not_clone() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .map(q!(Token))
        .weaken_retries::<AtLeastOnce>()
        .assume_retries::<ExactlyOnce>(nondet!(/** test */))
        .map(q!(|token| token.0))
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([5]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn keyed() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<(u8, u32), TotalOrder, ExactlyOnce>();
    let out = items
        .into_keyed()
        .weaken_retries::<AtLeastOnce>()
        .assume_retries::<ExactlyOnce>(nondet!(/** test */))
        .entries()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(0, 5)]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
    });
}

#[test]
fn keyed_batch() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<(u8, u32), TotalOrder, ExactlyOnce>();
    let out = items
        .into_keyed()
        .weaken_retries::<AtLeastOnce>()
        .batch(&tick, nondet!(/** test */))
        .unique()
        .entries()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(0, 5)]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
    });
}

#[test]
fn keyed_fold() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<(u8, u32), TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .into_keyed()
        .weaken_retries::<AtLeastOnce>()
        .fold(q!(|| 0), q!(|sum, n| *sum += n, idempotent = manual_proof!(/** untrue */)))
        .entries()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(0, 5)]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
    });
}

#[test]
fn keyed_reduce() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<(u8, u32), TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .into_keyed()
        .weaken_retries::<AtLeastOnce>()
        .reduce(q!(|sum, n| *sum += n, idempotent = manual_proof!(/** untrue */)))
        .entries()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(0, 5)]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
    });
}

#[test]
fn fold() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .batch(&tick, nondet!(/** test */))
        .weaken_retries::<AtLeastOnce>()
        .fold(q!(|| 0), q!(|sum, n| *sum += n, idempotent = manual_proof!(/** untrue */)))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([5]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn keyed_unordered() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<(u8, u32), TotalOrder, ExactlyOnce>();
    let out = items
        .into_keyed()
        .weaken_retries::<AtLeastOnce>()
        .weaken_ordering::<NoOrder>()
        .assume_ordering::<TotalOrder>(nondet!(/** test */))
        .assume_retries::<ExactlyOnce>(nondet!(/** test */))
        .entries_partially_ordered(nondet!(/** test */))
        .map(q!(|(_, n)| n))
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(0, 1), (0, 2)]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}
