use hydro_lang::live_collections::stream::{NoOrder, TotalOrder};
use hydro_lang::prelude::*;
use hydro_std::quorum::collect_quorum;
use kv_core::{Key, PendingRead, Quorums, Replica, Reply, Request, RequestId, Versioned};

/// The process that clients talk to. It orders the writes, and counts the replicas' answers.
pub struct Router;
pub struct Storage;

pub struct Answers<'a> {
    pub acks: Stream<RequestId, Process<'a, Router>, Unbounded, NoOrder>,
    pub values: Stream<(RequestId, Option<i64>), Process<'a, Router>, Unbounded, NoOrder>,
}

pub fn kv_store<'a>(
    replicas: &Cluster<'a, Storage>,
    size: usize,
    puts: Stream<(RequestId, Key, i64), Process<'a, Router>, Unbounded>,
    gets: Stream<(RequestId, Key), Process<'a, Router>, Unbounded>,
) -> Answers<'a> {
    let router = puts.location().clone();
    let Quorums { write, read } = Quorums::of(size);
    let write = if cfg!(feature = "early-ack") {
        1
    } else {
        write
    };

    let writes = puts
        .enumerate()
        .map(q!(|(version, (id, key, value))| {
            let entry = Versioned { version, value };
            (id, Request::Put { key, entry })
        }))
        .broadcast_closed(replicas, TCP.fail_stop().bincode());
    let reads = gets
        .map(q!(|(id, key)| (id, Request::Get { key })))
        .broadcast_closed(replicas, TCP.fail_stop().bincode());

    let replies = writes
        .merge_unordered(reads)
        .assume_ordering::<TotalOrder>(nondet!(
            /// A read may overtake a write on some replicas, but the two quorums overlap.
        ))
        .scan(
            q!(|| Replica::default()),
            q!(|replica, (id, request)| Some((id, replica.handle(request)))),
        )
        .send(&router, TCP.fail_stop().bincode())
        .values();

    let stored = replies.clone().filter_map(q!(|(id, reply)| {
        (reply == Reply::Stored).then_some((id, Ok::<(), ()>(())))
    }));
    let (acks, _refusals) = collect_quorum(stored, write, size);

    let values = replies
        .filter_map(q!(|(id, reply)| match reply {
            Reply::Found(entry) => Some((id, entry)),
            Reply::Stored => None,
        }))
        .into_keyed()
        .assume_ordering::<TotalOrder>(nondet!(/** any quorum of answers will do */))
        .fold_early_stop(
            q!(|| PendingRead::default()),
            q!(move |pending, entry| pending.record(entry) == read),
        )
        .entries()
        .map(q!(|(id, pending)| (id, pending.value())));

    Answers { acks, values }
}

#[cfg(test)]
mod tests {
    use history::History;
    use hydro_lang::prelude::*;
    use kv_core::RequestId;

    use super::kv_store;

    enum Search {
        Exhaustive,
        Random,
    }

    /// Writes each value and waits for its acknowledgement, then reads the key.
    fn write_then_read(size: usize, written: &[i64], search: Search) {
        let mut flow = FlowBuilder::new();
        let router = flow.process();
        let replicas = flow.cluster();
        let (put, puts) = router.sim_input();
        let (get, gets) = router.sim_input();
        let answers = kv_store(&replicas, size, puts, gets);
        let acks = answers.acks.sim_output();
        let values = answers.values.sim_output();

        let client = async || {
            let mut history = History::default();
            for (id, &value) in (1..).map(RequestId).zip(written) {
                put.send((id, "figs".to_owned(), value));
                history.sent("figs", value);
                acks.assert_yields_unordered([id]).await;
                history.acknowledged("figs", value);
            }

            get.send((RequestId(0), "figs".to_owned()));
            let answers: Vec<_> = values.collect_sorted().await;
            assert_eq!(answers.len(), 1, "a read is answered once");
            if let Err(violation) = history.check_read("figs", answers[0].1) {
                panic!("{violation}");
            }
        };

        let sim = flow.sim().with_cluster_size(&replicas, size);
        match search {
            Search::Exhaustive => {
                sim.exhaustive(client);
            }
            Search::Random => sim.unit_test_fuzz_iterations(100).fuzz(client),
        }
    }

    #[test]
    fn no_acknowledged_write_is_lost() {
        write_then_read(2, &[7], Search::Exhaustive);
    }

    #[test]
    fn three_replicas_keep_the_last_write() {
        write_then_read(3, &[7, 8], Search::Random);
    }

    /// Two replicas are a quorum, so every request is answered even if the third is gone.
    #[test]
    #[ignore = "has too many schedules for cargo"]
    fn three_replicas_lose_no_write_despite_a_crash() {
        write_then_read(3, &[7, 8], Search::Exhaustive);
    }

    #[test]
    #[should_panic]
    fn a_read_may_miss_a_write_that_is_not_yet_acknowledged() {
        let mut flow = FlowBuilder::new();
        let router = flow.process();
        let replicas = flow.cluster();
        let (put, puts) = router.sim_input();
        let (get, gets) = router.sim_input();
        let values = kv_store(&replicas, 2, puts, gets).values.sim_output();

        flow.sim()
            .with_cluster_size(&replicas, 2)
            .exhaustive(async || {
                put.send((RequestId(1), "figs".to_owned(), 7));
                get.send((RequestId(2), "figs".to_owned()));
                values
                    .assert_yields_only_unordered([(RequestId(2), Some(7))])
                    .await;
            });
    }
}
