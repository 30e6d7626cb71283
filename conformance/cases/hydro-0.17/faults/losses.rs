// UDP loses as TCP does.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn tcp() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy(nondet!(/** test */)).bincode()).sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2, 3]);
        println!("outcome: {:?}", out.collect::<Vec<u32>>().await);
    });
}

#[test]
fn udp() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, UDP.lossy(nondet!(/** test */)).bincode()).sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2, 3]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<u32>>().await);
    });
}

#[test]
fn safety_excuses_next() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy(nondet!(/** test */)).bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1]);
        assert_eq!(out.next().await, 1);
    });
}

#[test]
fn safety_excuses_collect_n() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy(nondet!(/** test */)).bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1, 1]);
        assert_eq!(out.collect_n::<Vec<u32>>(2).await, [1, 1]);
    });
}
