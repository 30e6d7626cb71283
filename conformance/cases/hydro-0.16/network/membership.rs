// Which members a sender has seen, and a broadcast that needs to see none.
use hydro_lang::prelude::*;

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn members_join_in_any_batches() {
        let mut flow = FlowBuilder::new();
        let front = flow.process::<()>();
        let workers = flow.cluster::<()>();
        let tick = front.tick();
        let joined = front
            .source_cluster_members(&workers)
            .entries()
            .map(q!(|(id, event)| format!("{} {:?}", id.get_raw_id(), event)))
            .batch(&tick, nondet!(/** every grouping is shown */))
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        workers.source_iter(q!([0])).for_each(q!(|_| {}));

        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            println!("outcome: {:?}", joined.collect::<Vec<_>>().await);
        });
    }

    #[test]
    fn closed_broadcast_reaches_all() {
        let mut flow = FlowBuilder::new();
        let front = flow.process::<()>();
        let workers = flow.cluster::<()>();
        let (words_in, words) = front.sim_input();
        let heard = words.broadcast_closed(&workers, TCP.fail_stop().bincode()).sim_cluster_output();

        flow.sim().with_cluster_size(&workers, 2).exhaustive(async || {
            words_in.send_many(['a', 'b']);
            let all: (String, String) = (heard.collect(0).await, heard.collect(1).await);
            println!("outcome: {:?}", all);
        });
    }

    #[test]
    fn a_member_broadcasts() {
        let mut flow = FlowBuilder::new();
        let speakers = flow.cluster::<()>();
        let hearers = flow.cluster::<()>();
        let (words_in, words) = speakers.sim_input::<char>();
        let heard = words
            .broadcast(&hearers, TCP.fail_stop().bincode(), nondet!(/** late members miss it */))
            .entries()
            .map(q!(|(from, word)| (from.get_raw_id(), word)))
            .sim_cluster_output();

        let sim = flow.sim().with_cluster_size(&speakers, 1).with_cluster_size(&hearers, 2);
        sim.exhaustive(async || {
            words_in.send(0, 'a');
            let all: (Vec<_>, Vec<_>) = (heard.collect_sorted(0).await, heard.collect_sorted(1).await);
            println!("outcome: {:?}", all);
        });
    }
}
