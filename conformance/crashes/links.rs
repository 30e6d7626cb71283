// A `fail_stop` link delivers a prefix. The others never break, but lose a message.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn fail_stop() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.fail_stop().bincode()).sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([1, 2, 3]);
        println!("outcome: {:?}", out.collect::<Vec<u32>>().await);
    });
}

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
fn delayed() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy_delayed_forever().bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1, 2, 3]);
        println!("outcome: {:?}", out.collect_sorted::<Vec<u32>>().await);
    });
}

#[test]
fn safety_excuses_a_break() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.fail_stop().bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1, 2]);
        out.assert_yields([1, 2]).await;
    });
}

#[test]
fn safety_excuses_a_delay() {
    let mut flow = FlowBuilder::new();
    let (near, far) = (flow.process::<()>(), flow.process::<()>());
    let (input, items) = near.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items.send(&far, TCP.lossy_delayed_forever().bincode()).sim_output();
    flow.sim().test_safety_only().exhaustive(async || {
        input.send_many([1, 2]);
        out.assert_yields_unordered([1, 2]).await;
    });
}
