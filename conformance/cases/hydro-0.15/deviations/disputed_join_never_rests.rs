// In this engine, `join` outside a tick hangs the simulator.
use hydro_lang::prelude::*;

#[test]
fn rows() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let (left_in, left) = process.sim_input::<(u32, u32), _, _>();
    let (right_in, right) = process.sim_input::<(u32, u32), _, _>();
    let rows = left.join(right).sim_output();
    flow.sim().exhaustive(async || {
        left_in.send((1, 2));
        right_in.send((1, 3));
        println!("outcome: {:?}", rows.collect_sorted::<Vec<_>>().await);
    });
}
