use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;
pub struct Worker;

pub fn build<'a>(
    first: &Process<'a, First>,
    workers: &Cluster<'a, Worker>,
    s0: Stream<u32, Cluster<'a, Worker>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded, NoOrder> {
    let workers_tick0 = workers.tick();
    let s1 = s0.count().map(q!(|n| n as u32));
    let s2 = s1.snapshot(&workers_tick0, nondet!(/** any will do */));
    let s3 = s2.all_ticks();
    let s4 = s3.send(first, TCP.fail_stop().bincode()).entries().map(q!(|(id, n)| (id.get_raw_id(), n))).into_keyed();
    let s5 = s4.keys();
    let s6 = {
        let (same, other) = s5.partition(q!(|n| *n == 1));
        drop(same.map(q!(|n| n + 1)));
        other
    };
    let s7 = s6.map(q!(|n| (n % 2, n))).into_keyed();
    let s8 = s7.entries().map(q!(|(a, b)| (a * 10 + b) % 1000));
    s8
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let workers = flow.cluster();
        let (in0, s0) = workers.sim_input();
        let out8 = super::build(&first, &workers, s0);
        let out8 = out8.sim_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            in0.send(0, 4);
            in0.send(1, 5);
            let seen0: Vec<u32> = out8.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
