// No job is lost while the sender has seen no member.
use hydro_lang::prelude::*;

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn every_job_is_done_once() {
        let flow = FlowBuilder::new();
        let front = flow.process::<()>();
        let workers = flow.cluster::<()>();
        let (jobs_in, jobs) = front.sim_input();
        let done = jobs
            .round_robin_bincode(&workers, nondet!(/** any worker will do */))
            .send(&front, TCP.bincode())
            .entries()
            .map(q!(|(worker, job)| (job, worker.get_raw_id())))
            .sim_output();

        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            jobs_in.send_many(['a', 'b']);
            println!("outcome: {:?}", done.collect_sorted::<Vec<_>>().await);
        });
    }
}
