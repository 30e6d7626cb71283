// A `lossy` link loses one message, and goes on. The other links lose none unless they are asked to.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn lossy() {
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
fn fail_stop() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.fail_stop().bincode()).sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2]);
        println!("outcome: {:?}", out.collect::<Vec<u32>>().await);
    });
}

#[test]
fn delayed() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy_delayed_forever().bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1, 2]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<u32>>().await);
    });
}

#[test]
fn a_wait_claims_progress() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy(nondet!(/** test */)).bincode()).sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1]);
        out.assert_yields([1]).await;
    });
}

#[test]
fn safety_excuses_a_loss() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy(nondet!(/** test */)).bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1]);
        out.assert_yields([1]).await;
    });
}

#[test]
fn safety_excuses_no_gap() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy(nondet!(/** test */)).bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1, 2]);
        out.assert_yields([1]).await;
    });
}

#[test]
fn safety_excuses_nothing_else() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.fail_stop().bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1]);
        out.assert_yields([1, 2]).await;
    });
}
