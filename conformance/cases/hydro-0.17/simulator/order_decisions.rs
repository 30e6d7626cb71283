//! Each decision that a test can make about an order, outside ticks and inside one.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;
    use hydro_lang::sim_hooks::{BatchHook, KeyedMergeOrderedHook, MergeOrderedHook, OrderingHook, PartialOrderingHook};

    macro_rules! merged {
        ($flow:ident, $left:ident, $right:ident, $merge:ident, $out:ident) => {
            let mut $flow = FlowBuilder::new();
            let node = $flow.process::<()>();
            let $merge: MergeOrderedHook<u32> = $flow.sim_hook();
            let ($left, left) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
            let ($right, right) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
            let $out = left.merge_ordered(right, nondet!(/** the test's */ hook = $merge)).sim_output();
        };
    }

    #[test]
    fn a_merge_takes_from_the_side_that_is_named() {
        merged!(flow, left, right, merge, out);
        flow.sim().deterministic(async || {
            left.send_many([1, 2]);
            right.send_many([10, 20]);
            merge.next_second(10).await;
            merge.advance_first().await;
            merge.advance_second().await;
            merge.next_first(2).await;
            println!("outcome: {:?}", out.collect::<Vec<_>>().await);
        });
    }

    #[test]
    fn a_merge_cannot_skip_an_item() {
        merged!(flow, left, _right, merge, out);
        flow.sim().deterministic(async || {
            merge.auto_pause();
            left.send_many([1, 2]);
            merge.next_first(2).await;
            out.next().await;
        });
    }

    #[test]
    fn a_keyed_merge_outside_ticks_goes_item_by_item() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let merge: KeyedMergeOrderedHook<char, u32> = flow.sim_hook();
        let (left_in, left) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let (right_in, right) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let merged = left.into_keyed().merge_ordered(right.into_keyed(), nondet!(/** the test's */ hook = merge));
        let out = merged.enumerate().entries().sim_output();
        flow.sim().deterministic(async || {
            left_in.send(('a', 1));
            right_in.send_many([('a', 10), ('a', 20)]);
            merge.next_second('a', 10).await;
            merge.advance_first('a').await;
            merge.advance_second('a').await;
            println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
        });
    }

    #[test]
    fn a_keyed_merge_inside_a_tick_is_named_whole() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let batch: BatchHook<(char, u32)> = flow.sim_hook();
        let merge: KeyedMergeOrderedHook<char, u32, Bounded> = flow.sim_hook();
        let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let left = pairs.batch(&tick, nondet!(/** the test's */ hook = batch)).into_keyed();
        let right = left.clone().map(q!(|n| n * 10));
        let merged = left.merge_ordered(right, nondet!(/** the test's */ hook = merge));
        let out = merged.enumerate().entries().all_ticks().sim_output();
        flow.sim().deterministic(async || {
            input.send_many([('a', 1), ('a', 2)]);
            batch.release_all().await;
            merge.order([(true, 'a', 10), (false, 'a', 1), (false, 'a', 2), (true, 'a', 20)]).await;
            println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
        });
    }

    /// The schedule interleaves the two sides of each key, and chooses no order between keys.
    #[test]
    fn a_bounded_keyed_merge_with_no_shared_key_needs_no_hook() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let left = node.source_iter(q!([('a', 1u32)])).into_keyed();
        let right = node.source_iter(q!([('b', 2u32)])).into_keyed();
        let out = left.merge_ordered(right, nondet!(/** no key is shared */)).entries().sim_output();
        flow.sim().deterministic(async || {
            println!("outcome: {:?}", out.collect_sorted::<Vec<_>>().await);
        });
    }

    /// A tick puts a batch of pairs in an order of each kind.
    macro_rules! ordered {
        ($flow:ident, $input:ident, $batch:ident, $free:ident, $keyed:ident, $out:ident) => {
            let mut $flow = FlowBuilder::new();
            let node = $flow.process::<()>();
            let $batch: BatchHook<(char, u32)> = $flow.sim_hook();
            let $free: OrderingHook<(char, u32), Bounded> = $flow.sim_hook();
            let $keyed: PartialOrderingHook<char, u32, Bounded> = $flow.sim_hook();
            let ($input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
            let pairs = pairs.batch(&node.tick(), nondet!(/** the test's */ hook = $batch));
            let free = pairs.clone().weaken_ordering::<NoOrder>().assume_ordering::<TotalOrder>(nondet!(/** the test's */ hook = $free));
            let keyed = pairs.into_keyed().entries_partially_ordered(nondet!(/** the test's */ hook = $keyed));
            let $out = free.collect_vec().zip(keyed.collect_vec()).all_ticks().sim_output();
        };
    }

    #[test]
    fn an_order_names_every_item() {
        ordered!(flow, input, batch, free, keyed, out);
        flow.sim().deterministic(async || {
            input.send_many([('a', 1), ('a', 2), ('b', 3)]);
            batch.release_all().await;
            free.order([('a', 2), ('b', 3), ('a', 1)]).await;
            keyed.order([('a', 1), ('b', 3), ('a', 2)]).await;
            println!("outcome: {:?}", out.next().await);
        });
    }

    #[test]
    fn an_order_cannot_leave_an_item_out() {
        ordered!(flow, input, batch, free, keyed, out);
        flow.sim().deterministic(async || {
            input.send_many([('a', 1), ('b', 2)]);
            batch.release_all().await;
            free.order([('b', 2)]).await;
            keyed.order([('b', 2), ('a', 1)]).await;
            out.next().await;
        });
    }

    #[test]
    fn nor_can_an_interleaving() {
        ordered!(flow, input, batch, free, keyed, out);
        flow.sim().deterministic(async || {
            input.send_many([('a', 1), ('b', 2)]);
            batch.release_all().await;
            free.order([('b', 2), ('a', 1)]).await;
            keyed.order([('b', 2)]).await;
            out.next().await;
        });
    }

    #[test]
    fn a_proof_carries_the_hook_for_its_fold() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let order: OrderingHook<u32> = flow.sim_hook();
        let (input, digits) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let number = digits.fold(
            q!(|| 0u32),
            q!(|number, digit| *number = *number * 10 + digit, commutative = manual_proof!(/** it is not */ hook = order)),
        );
        let out = number.snapshot(&node.tick(), nondet!(/** any will do */)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            order.next(2).await;
            order.next(1).await;
            println!("outcome: {:?}", out.collect::<Vec<_>>().await.last());
        });
    }
}
