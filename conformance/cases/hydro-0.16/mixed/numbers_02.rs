use hydro_lang::prelude::*;

pub struct Worker;

pub fn build<'a>(
    workers: &Cluster<'a, Worker>,
    s0: Stream<u32, Cluster<'a, Worker>, Unbounded>,
) -> Stream<u32, Cluster<'a, Worker>, Unbounded> {
    let workers_tick0 = workers.tick();
    let s1 = s0.count().map(q!(|n| n as u32));
    let s2 = s1.snapshot(&workers_tick0, nondet!(/** any will do */));
    let s3 = s2.filter(q!(|n| *n >= 2));
    let s4 = s3.into_stream();
    let s5 = s4.all_ticks();
    s5
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let workers = flow.cluster();
        let (in0, s0) = workers.sim_input();
        let out5 = super::build(&workers, s0);
        let out5 = out5.sim_cluster_output();
        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            in0.send(0, 6);
            let early = out5.next(0).await;
            in0.send(1, 6);
            let seen0: Vec<u32> = out5.collect(0).await;
            let seen1: Vec<u32> = out5.collect(1).await;
            println!("outcome: {:?}", (early, seen0, seen1));
        });
    }
}
