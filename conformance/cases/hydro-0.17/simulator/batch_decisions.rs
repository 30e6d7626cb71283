//! Each decision that a test can make about a batch or a snapshot.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;
    use hydro_lang::sim::quiesce;
    use hydro_lang::sim_hooks::{BatchHook, KeyedBatchHook, KeyedSnapshotHook, SnapshotHook};

    /// One tick reads a batch of numbers and a batch of keyed ones, and gives both.
    macro_rules! two_batches {
        ($flow:ident, $order:ty, $plain_in:ident, $plain:ident, $keyed_in:ident, $keyed:ident, $out:ident) => {
            let mut $flow = FlowBuilder::new();
            let node = $flow.process::<()>();
            let tick = node.tick();
            let $plain: BatchHook<u32> = $flow.sim_hook();
            let $keyed: KeyedBatchHook<char, u32, $order> = $flow.sim_hook();
            let ($plain_in, numbers) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
            let ($keyed_in, pairs) = node.sim_input::<(char, u32), $order, ExactlyOnce>();
            let numbers = numbers.batch(&tick, nondet!(/** the test's */ hook = $plain));
            let pairs = pairs.into_keyed().batch(&tick, nondet!(/** the test's */ hook = $keyed));
            let $out = numbers.collect_vec().zip(pairs.entries().sort().collect_vec()).all_ticks().sim_output();
        };
    }

    #[test]
    fn batches_are_named_by_size_or_by_value() {
        two_batches!(flow, TotalOrder, numbers, plain, pairs, keyed, out);
        flow.sim().deterministic(async || {
            numbers.send_many([1, 2, 3, 4]);
            pairs.send_many([('a', 1), ('b', 2), ('a', 3), ('b', 4), ('a', 5)]);
            plain.release(1).await;
            keyed.release_empty().await;
            plain.release_empty().await;
            keyed.release([('b', 1), ('a', 2)]).await;
            plain.release_values([2]).await;
            keyed.release_values([('a', 5)]).await;
            plain.release(2).await;
            keyed.release_all().await;
            println!("outcome: {:?}", out.collect::<Vec<_>>().await);
        });
    }

    #[test]
    fn a_decision_waits_for_its_items() {
        two_batches!(flow, TotalOrder, numbers, plain, pairs, keyed, out);
        flow.sim().deterministic(async || {
            plain.release(2).await;
            keyed.release([('a', 1)]).await;
            numbers.send_many([1, 2]);
            pairs.send(('a', 3));
            println!("outcome: {:?}", out.next().await);
        });
    }

    #[test]
    fn ordered_items_cannot_be_skipped() {
        two_batches!(flow, TotalOrder, numbers, plain, _pairs, keyed, out);
        flow.sim().deterministic(async || {
            plain.auto_pause();
            numbers.send_many([1, 2]);
            plain.release_values([2]).await;
            out.next().await;
        });
    }

    #[test]
    fn the_ordered_values_of_a_key_cannot_be_skipped() {
        two_batches!(flow, TotalOrder, _numbers, plain, pairs, keyed, out);
        flow.sim().deterministic(async || {
            keyed.auto_pause();
            pairs.send_many([('a', 1), ('a', 2)]);
            keyed.release_values([('a', 2)]).await;
            out.next().await;
        });
    }

    #[test]
    fn the_unordered_values_of_a_key_can() {
        two_batches!(flow, NoOrder, _numbers, plain, pairs, keyed, out);
        flow.sim().deterministic(async || {
            keyed.auto_pause();
            pairs.send_many_unordered([('a', 1), ('a', 2)]);
            keyed.release_values([('a', 2)]).await;
            println!("outcome: {:?}", out.next().await);
        });
    }

    #[test]
    fn a_decision_names_a_key_once() {
        two_batches!(flow, TotalOrder, _numbers, plain, pairs, keyed, out);
        flow.sim().deterministic(async || {
            keyed.auto_pause();
            pairs.send_many([('a', 1), ('a', 2)]);
            keyed.release([('a', 1), ('a', 1)]).await;
        });
    }

    #[test]
    fn a_paused_hook_may_hold_items() {
        two_batches!(flow, TotalOrder, numbers, plain, _pairs, keyed, out);
        flow.sim().deterministic(async || {
            plain.pause();
            numbers.send(1);
            quiesce().await;
            plain.release(1).await;
            println!("outcome: {:?}", out.next().await);
        });
    }

    #[test]
    fn a_resumed_hook_may_not() {
        two_batches!(flow, TotalOrder, numbers, plain, _pairs, keyed, out);
        flow.sim().deterministic(async || {
            plain.auto_pause();
            plain.resume();
            numbers.send(1);
            out.try_next().await;
        });
    }

    #[test]
    fn a_pause_ends_once_its_count_is_reached() {
        two_batches!(flow, TotalOrder, numbers, plain, _pairs, keyed, out);
        flow.sim().deterministic(async || {
            numbers.send(1);
            plain.pause_until_count(1).await;
            out.try_next().await;
        });
    }

    #[test]
    fn a_pause_lasts_while_another_tick_brings_the_items() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (first, second): (BatchHook<u32>, BatchHook<u32>) = (flow.sim_hook(), flow.sim_hook());
        let (input, numbers) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let passed = numbers.batch(&node.tick(), nondet!(/** the test's */ hook = first)).all_ticks();
        let out = passed.batch(&node.tick(), nondet!(/** the test's */ hook = second)).count().all_ticks().sim_output();
        flow.sim().deterministic(async || {
            input.send_many([1, 2]);
            first.release(1).await;
            second.pause_until_count(1).await;
            first.release(1).await;
            second.pause_until_count(2).await;
            second.release_all().await;
            println!("outcome: {}", out.next().await);
        });
    }

    #[test]
    fn the_next_version_is_the_oldest_that_waits() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let version: SnapshotHook<usize> = flow.sim_hook();
        let (input, items) = node.sim_input::<(), TotalOrder, ExactlyOnce>();
        let out = items.count().snapshot(&node.tick(), nondet!(/** the test's */ hook = version)).all_ticks().sim_output();
        flow.sim().deterministic(async || {
            version.auto_pause();
            input.send_many([(), ()]);
            version.reveal_next().await;
            version.reveal_next().await;
            println!("outcome: {:?}", out.collect_n::<Vec<_>>(2).await);
        });
    }

    #[test]
    fn each_key_has_its_own_versions() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let beat: BatchHook<()> = flow.sim_hook();
        let versions: KeyedSnapshotHook<char, u32> = flow.sim_hook();
        let (beats_in, beats) = node.sim_input::<(), TotalOrder, ExactlyOnce>();
        let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let sums = pairs.into_keyed().fold(q!(|| 0u32), q!(|sum, n| *sum += n));
        let seen = sums.snapshot(&tick, nondet!(/** the test's */ hook = versions)).entries().sort().collect_vec();
        let out = beats.batch(&tick, nondet!(/** the test's */ hook = beat)).cross_singleton(seen).all_ticks().sim_output();
        flow.sim().deterministic(async || {
            beats_in.send_many([(); 4]);
            input.send_many([('b', 1), ('a', 10), ('a', 20), ('c', 5), ('c', 5)]);
            beat.release(1).await;
            versions.reveal([('a', 10)]).await;
            beat.release(1).await;
            versions.keep().await;
            for _ in 0..2 {
                beat.release(1).await;
                versions.reveal_latest().await;
            }
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {:?}", seen.into_iter().map(|(_, sums)| sums).collect::<Vec<_>>());
        });
    }

    #[test]
    fn a_batch_of_fixed_entries_holds_those_that_are_named() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let new: KeyedSnapshotHook<char, u32> = flow.sim_hook();
        let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let batch = pairs.into_keyed().first().batch(&node.tick(), nondet!(/** the test's */ hook = new));
        let out = batch.entries().sort().collect_vec().all_ticks().sim_output();
        flow.sim().deterministic(async || {
            input.send(('c', 0));
            new.reveal_latest().await;
            let first = out.next().await;
            input.send_many([('a', 1), ('b', 2), ('b', 3)]);
            new.reveal([('b', 2)]).await;
            new.reveal_latest().await;
            println!("outcome: {first:?} {:?}", out.collect::<Vec<_>>().await);
        });
    }
}
