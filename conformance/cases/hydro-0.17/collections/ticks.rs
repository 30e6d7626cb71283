//! What crosses into ticks and regions, and which orders a fold is given.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn two_regions_merge_into_one() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (left_in, left) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (right_in, right) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let both = left.atomic().merge_unordered(right.atomic());
        let out = both.batch_atomic(&node.tick(), nondet!(/** any will do */)).sort().collect_vec().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            left_in.send(1);
            right_in.send(2);
            println!("outcome: {:?}", out.collect::<Vec<_>>().await);
        });
    }

    #[test]
    fn a_slice_reads_a_region_in_step() {
        let mut flow = FlowBuilder::new();
        let (input, items) = flow.process::<()>().sim_input::<u32, TotalOrder, ExactlyOnce>();
        let items = items.atomic();
        let count = items.clone().count();
        let out = sliced! {
            let items = use::atomic(items, nondet!(/** any will do */));
            let count = use::atomic(count, nondet!(/** any will do */));
            items.cross_singleton(count)
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([10, 20]);
            println!("outcome: {:?}", out.collect::<Vec<_>>().await);
        });
    }

    #[test]
    fn cycles_and_a_constant_reach_each_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** any will do */));
        let (next_batch, previous) = tick.cycle::<Stream<u32, _, Bounded>, _>();
        next_batch.complete_next_tick(batch);
        let (next_total, total) = tick.cycle_with_initial(tick.singleton(q!(5u32)));
        let step = node.singleton(q!(100u32)).clone_into_tick(&tick);
        next_total.complete_next_tick(total.clone().zip(step).map(q!(|(total, step)| total + step)));
        let out = previous.collect_vec().zip(total).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send(1);
            let first = out.next().await;
            input.send(2);
            println!("outcome: {first:?} {:?}", out.next().await);
        });
    }

    #[test]
    fn samples_leave_their_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let counts = items.clone().count().sample_eager(nondet!(/** any will do */));
        let highest = items.max().sample_eager(nondet!(/** any will do */));
        let both = counts.map(q!(|n| n as u32)).merge_unordered(highest).merge_unordered(node.source_iter(q!([9u32])).weaken_boundedness());
        let out = both.unique().sim_output();
        flow.sim().exhaustive(async || {
            input.send(5);
            println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
        });
    }

    #[test]
    fn the_keys_are_counted_from_zero() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let count = pairs.into_keyed().fold(q!(|| 0u32), q!(|sum, n| *sum += n)).key_count();
        let out = count.snapshot(&node.tick(), nondet!(/** any will do */)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            let before = out.next().await;
            input.send(('a', 1));
            println!("outcome: {before} {:?}", out.collect::<Vec<_>>().await);
        });
    }

    #[test]
    fn an_optional_that_may_empty_starts_a_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (_input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let odd = items.count().filter(q!(|n| n % 2 == 1));
        let out = odd.snapshot(&node.tick(), nondet!(/** any will do */)).into_singleton().all_ticks().sim_output();
        flow.sim().exhaustive(async || println!("outcome: {:?}", out.collect::<Vec<_>>().await));
    }

    #[test]
    fn a_fold_in_a_tick_meets_every_order_but_a_keyed_one_does_not() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, lists) = node.sim_input::<Vec<u32>, TotalOrder, ExactlyOnce>();
        let digits = lists.batch(&node.tick(), nondet!(/** any will do */)).flatten_unordered();
        let keyed = digits.clone().map(q!(|digit| ((), digit))).into_keyed();
        let plain = digits.fold(q!(|| 0u32), q!(|n, digit| *n = *n * 10 + digit, commutative = manual_proof!(/** it is not */)));
        let keyed = keyed.fold(q!(|| 0u32), q!(|n, digit| *n = *n * 10 + digit, commutative = manual_proof!(/** it is not */)));
        let out = keyed.values().cross_singleton(plain).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send(vec![1, 2]);
            println!("outcome: {:?}", out.next_only().await);
        });
    }

    #[test]
    fn a_fold_outside_ticks_takes_its_items_in_groups() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, digits) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let number = digits.fold(q!(|| 0u32), q!(|n, digit| *n = *n * 10 + digit, commutative = manual_proof!(/** it is not */)));
        let out = number.snapshot(&node.tick(), nondet!(/** any will do */)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            println!("outcome: {:?}", out.collect::<Vec<_>>().await);
        });
    }

    #[test]
    fn a_keyed_fold_outside_ticks_meets_every_order() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, digits) = node.sim_input::<((), u32), NoOrder, ExactlyOnce>();
        let numbers = digits.into_keyed().fold(q!(|| 0u32), q!(|n, digit| *n = *n * 10 + digit, commutative = manual_proof!(/** it is not */)));
        let out = numbers.snapshot(&node.tick(), nondet!(/** any will do */)).values().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([((), 1), ((), 2)]);
            println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await.last());
        });
    }

    #[test]
    fn a_fold_in_a_region_or_of_a_bounded_stream_has_one_order() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, lists) = node.sim_input::<Vec<u32>, TotalOrder, ExactlyOnce>();
        let fixed = node.source_iter(q!([3u32, 4])).weaken_ordering::<NoOrder>();
        let fixed = fixed.fold(q!(|| 0u32), q!(|n, digit| *n = *n * 10 + digit, commutative = manual_proof!(/** it is not */)));
        let digits = lists.atomic().flatten_unordered();
        let number = digits.fold(q!(|| 0u32), q!(|n, digit| *n = *n * 10 + digit, commutative = manual_proof!(/** it is not */)));
        let out = number.snapshot_atomic(&tick, nondet!(/** any will do */)).zip(fixed.clone_into_tick(&tick)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send(vec![1, 2]);
            println!("outcome: {:?}", out.collect::<Vec<_>>().await.last());
        });
    }

    #[test]
    fn a_keyed_fold_in_a_region_has_one_order() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, lists) = node.sim_input::<Vec<((), u32)>, TotalOrder, ExactlyOnce>();
        let digits = lists.atomic().flatten_unordered().into_keyed();
        let numbers = digits.fold(q!(|| 0u32), q!(|n, digit| *n = *n * 10 + digit, commutative = manual_proof!(/** it is not */)));
        let out = numbers.snapshot_atomic(&node.tick(), nondet!(/** any will do */)).values().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send(vec![((), 1), ((), 2)]);
            println!("outcome: {}", out.next_only().await);
        });
    }

    #[test]
    fn timed_samples_leave_their_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let samples = items.clone().sample_every(q!(std::time::Duration::from_secs(1)), nondet!(/** any will do */));
        let out = samples.merge_unordered(items.map(q!(|n| n * 10))).unique().sim_output();
        flow.sim().exhaustive(async || {
            input.send(1);
            println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
        });
    }

    #[test]
    fn so_do_those_of_an_optional() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let highest = node.source_iter(q!([1u32])).max();
        let samples = highest.sample_every(q!(std::time::Duration::from_secs(1)), nondet!(/** any will do */));
        let out = samples.merge_unordered(node.source_iter(q!([9u32])).weaken_boundedness()).unique().sim_output();
        flow.sim().exhaustive(async || println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await));
    }
}
