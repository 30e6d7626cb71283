use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct Second;
pub struct Worker;

pub fn build<'a>(
    second: &Process<'a, Second>,
    workers: &Cluster<'a, Worker>,
    s0: Stream<u32, Cluster<'a, Worker>, Unbounded>,
    s5: Stream<u32, Process<'a, Second>, Unbounded>,
) -> Stream<u32, Process<'a, Second>, Unbounded, NoOrder> {
    let s1 = {
        let (same, other) = s0.partition(q!(|n| *n == 1));
        drop(same.map(q!(|n| n + 1)));
        other
    };
    let s2 = s1.send(second, TCP.fail_stop().bincode()).values();
    let s3 = s2.map(q!(|n| n + 2));
    let s4 = s3.flat_map_ordered(q!(|n| [n, 3]));
    let s6 = s5.atomic();
    let s7 = s6.count().map(q!(|n| n as u32));
    let s8 = sliced! {
        let items = use(s4, nondet!(/** any will do */));
        let level = use::atomic(s7, nondet!(/** any will do */));
        items.cross_singleton(level).map(q!(|(a, b)| (a * 10 + b) % 1000))
    };
    s8
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let second = flow.process();
        let workers = flow.cluster();
        let (in0, s0) = workers.sim_input();
        let (in5, s5) = second.sim_input();
        let out8 = super::build(&second, &workers, s0, s5);
        let out8 = out8.sim_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            in0.send(0, 2);
            in0.send(1, 1);
            in5.send(5);
            let seen0: Vec<u32> = out8.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
