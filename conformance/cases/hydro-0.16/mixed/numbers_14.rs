use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct Second;
pub struct Worker;

pub fn build<'a>(
    second: &Process<'a, Second>,
    workers: &Cluster<'a, Worker>,
    s0: Stream<u32, Cluster<'a, Worker>, Unbounded>,
) -> (Stream<u32, Process<'a, Second>, Unbounded, NoOrder>, Stream<u32, Cluster<'a, Worker>, Unbounded>) {
    let s1 = {
        let (same, other) = s0.partition(q!(|n| *n == 3));
        drop(same.map(q!(|n| n + 1)));
        other
    };
    let s2 = s1.map(q!(|n| (n % 2, n))).into_keyed();
    let s3 = s2.clone().send(second, TCP.fail_stop().bincode()).drop_key_prefix();
    let s4 = s3.entries().map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s5 = s2.entries_partially_ordered(nondet!(/** any will do */)).map(q!(|(a, b)| (a * 10 + b) % 1000));
    (s4, s5)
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
        let (out4, out5) = super::build(&second, &workers, s0);
        let out4 = out4.sim_output();
        let out5 = out5.sim_cluster_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            in0.send(0, 1);
            in0.send(1, 1);
            in0.send(0, 5);
            let seen0: Vec<u32> = out4.collect_sorted().await;
            let seen1: Vec<u32> = out5.collect(0).await;
            let seen2: Vec<u32> = out5.collect(1).await;
            println!("outcome: {:?}", (seen0, seen1, seen2));
        });
    }
}
