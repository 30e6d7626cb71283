use hydro_lang::location::MemberId;
use hydro_lang::prelude::*;

pub struct Worker;

pub fn build<'a>(
    workers: &Cluster<'a, Worker>,
    s0: Stream<u32, Cluster<'a, Worker>, Unbounded>,
) -> Stream<u32, Cluster<'a, Worker>, Unbounded> {
    let workers_tick0 = workers.tick();
    let s1 = s0.map(q!(|n| (MemberId::from_raw_id(n / 2 % 2), n))).demux(workers, TCP.fail_stop().bincode()).values();
    let s2 = s1.batch(&workers_tick0, nondet!(/** any will do */));
    let s3 = s2.reduce(q!(|sum, n| *sum += n, commutative = manual_proof!(/** addition */)));
    let s4 = s3.defer_tick();
    let s5 = s4.filter(q!(|n| *n != 3));
    let s6 = s5.all_ticks();
    s6
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let workers = flow.cluster();
        let (in0, s0) = workers.sim_input();
        let out6 = super::build(&workers, s0);
        let out6 = out6.sim_cluster_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            in0.send(0, 2);
            in0.send(1, 6);
            in0.send(0, 3);
            let seen0: Vec<u32> = out6.collect(0).await;
            let seen1: Vec<u32> = out6.collect(1).await;
            println!("outcome: {:?}", (seen0, seen1));
        });
    }

    #[test]
    fn claim() {
        let mut flow = FlowBuilder::new();
        let workers = flow.cluster();
        let (in0, s0) = workers.sim_input();
        let out6 = super::build(&workers, s0);
        let out6 = out6.sim_cluster_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            in0.send(0, 2);
            in0.send(1, 6);
            in0.send(0, 3);
            let seen0: Vec<u32> = out6.collect(0).await;
            let seen1: Vec<u32> = out6.collect(1).await;
            assert!(seen0.len() >= 1);
        });
    }
}
