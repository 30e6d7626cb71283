// round_robin of an item that may come before the only member is known.
use hydro_lang::prelude::*;

#[test]
fn delivered() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let workers = flow.cluster::<()>();
    let (jobs_in, jobs) = process.sim_input::<u32, _, _>();
    let taken = jobs
        .round_robin(&workers, TCP.fail_stop().bincode(), nondet!(/** any member will do */))
        .sim_cluster_output();
    flow.sim().with_cluster_size(&workers, 1).exhaustive(async || {
        jobs_in.send(7);
        println!("outcome: {:?}", taken.collect::<Vec<_>>(0).await);
    });
}
