// A member as the prefix of a key, on the way to a cluster and back.
use hydro_lang::prelude::*;

#[cfg(test)]
mod tests {
    use hydro_lang::location::MemberId;
    use hydro_lang::location::cluster::CLUSTER_SELF_ID;
    use hydro_lang::prelude::*;

    #[test]
    fn prefix_is_dropped_and_gained() {
        let mut flow = FlowBuilder::new();
        let front = flow.process::<()>();
        let shards = flow.cluster::<()>();
        let (rows_in, rows) = front.sim_input::<(u32, char, u8), _, _>();
        let back = rows
            .map(q!(|(shard, key, n)| ((MemberId::<()>::from_raw_id(shard), key), n)))
            .into_keyed()
            .demux(&shards, TCP.fail_stop().bincode())
            .map(q!(move |n| n + CLUSTER_SELF_ID.get_raw_id() as u8))
            .send(&front, TCP.fail_stop().bincode())
            .entries()
            .sim_output();

        flow.sim().with_cluster_size(&shards, 2).exhaustive(async || {
            rows_in.send_many([(1, 'a', 10), (0, 'a', 20), (1, 'b', 30)]);
            println!("outcome: {:?}", back.collect_sorted::<Vec<_>>().await);
        });
    }

    #[test]
    fn members_write_to_each_other() {
        let mut flow = FlowBuilder::new();
        let ring = flow.cluster::<()>();
        let (words_in, words) = ring.sim_input::<char>();
        let heard = words
            .map(q!(move |word| {
                let next = (CLUSTER_SELF_ID.get_raw_id() + 1) % 3;
                (MemberId::<()>::from_raw_id(next), word)
            }))
            .demux(&ring, TCP.fail_stop().bincode().name("ring"))
            .entries()
            .map(q!(|(from, word)| (from.to_string(), word)))
            .sim_cluster_output();

        flow.sim().with_cluster_size(&ring, 3).exhaustive(async || {
            words_in.send_many([(0, 'x'), (2, 'y')]);
            let first: Vec<_> = heard.collect_sorted(0).await;
            let second: Vec<_> = heard.collect_sorted(1).await;
            println!("outcome: {:?} {:?}", first, second);
        });
    }
}
