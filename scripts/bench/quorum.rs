// A majority quorum that needs no hydro_std, which the first release cannot load.
use hydro_lang::prelude::*;
use hydro_lang::live_collections::stream::NoOrder;

#[test]
fn acknowledged_once() {
    let mut flow = FlowBuilder::new();
    let leader = flow.process::<()>();
    let replicas = flow.cluster::<()>();
    let (client, writes): (_, Stream<u32, _, Unbounded>) = leader.sim_input();
    let stored = writes
        .broadcast_closed(&replicas, TCP.fail_stop().bincode())
        .send(&leader, TCP.fail_stop().bincode())
        .values();
    let acks = sliced! {
        let new = use(stored, nondet!(/** votes are kept until there are enough */));
        let mut earlier = use::state_null::<Stream<u32, _, Bounded, NoOrder>>();
        let mut told = use::state_null::<Stream<u32, _, Bounded, NoOrder>>();
        let votes = earlier.chain(new);
        earlier = votes.clone();
        let enough = votes
            .map(q!(|write| (write, ())))
            .into_keyed()
            .fold(q!(|| 0), q!(|n, _| *n += 1, commutative = manual_proof!(/** a count */)))
            .entries()
            .filter_map(q!(|(write, n)| (n >= 2).then_some(write)));
        let news = enough.clone().filter_not_in(told);
        told = enough;
        news
    }
    .sim_output();
    flow.sim().with_cluster_size(&replicas, 3).exhaustive(async || {
        client.send_many(0..2);
        acks.assert_yields_only_unordered(0..2).await;
    });
}
