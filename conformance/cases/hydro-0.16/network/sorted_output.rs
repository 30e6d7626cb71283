// A member's output that has no order is collected in ascending order.
use hydro_lang::prelude::*;

#[test]
fn collect_sorted() {
    let mut flow = FlowBuilder::new();
    let cluster = flow.cluster::<()>();
    let out = cluster.source_iter(q!([vec![2, 3, 1]])).flatten_unordered().sim_cluster_output();
    flow.sim().with_cluster_size(&cluster, 1).exhaustive(async || {
        assert_eq!(out.collect_sorted::<Vec<u32>>(0).await, [1, 2, 3]);
    });
}
