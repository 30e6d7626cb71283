//! A till whose batches, snapshots and orders a test decides through hooks.
use hydro_lang::live_collections::stream::{NoOrder, TotalOrder};
use hydro_lang::prelude::*;
use hydro_lang::sim_hooks::{BatchHook, OrderingHook, SnapshotHook};

/// Each tick prices a batch of baskets, in some order, with the surcharge that it sees.
pub fn till<'a>(
    baskets: Stream<u32, Process<'a>, Unbounded, NoOrder>,
    raises: Stream<u32, Process<'a>>,
    which: Option<BatchHook<u32, NoOrder>>,
    version: Option<SnapshotHook<u32>>,
    order: Option<OrderingHook<u32, Bounded>>,
) -> Stream<Vec<u32>, Process<'a>> {
    let surcharge = raises.fold(q!(|| 0u32), q!(|sum, raise| *sum += raise));
    sliced! {
        let baskets = use::batch(baskets, nondet!(/** the test's */ hook = which));
        let surcharge = use::snapshot(surcharge, nondet!(/** the test's */ hook = version));
        baskets
            .assume_ordering::<TotalOrder>(nondet!(/** the test's */ hook = order))
            .cross_singleton(surcharge)
            .map(q!(|(price, surcharge)| price + surcharge))
            .collect_vec()
            .into_stream()
    }
}

#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::NoOrder;
    use hydro_lang::prelude::*;
    use hydro_lang::sim_hooks::{BatchHook, OrderingHook, SnapshotHook};

    macro_rules! till {
        ($flow:ident, $baskets:ident, $raises:ident, $out:ident, $batch:ident, $snapshot:ident, $order:ident) => {
            let mut $flow = FlowBuilder::new();
            let shop = $flow.process::<()>();
            let $batch: BatchHook<u32, NoOrder> = $flow.sim_hook();
            let $snapshot: SnapshotHook<u32> = $flow.sim_hook();
            let $order: OrderingHook<u32, Bounded> = $flow.sim_hook();
            let ($baskets, baskets) = shop.sim_input();
            let ($raises, raises) = shop.sim_input();
            let $out = super::till(baskets, raises, Some($batch), Some($snapshot), Some($order)).sim_output();
        };
    }

    #[test]
    fn a_script_sets_every_choice() {
        till!(flow, baskets, raises, out, batch, snapshot, order);
        flow.sim().deterministic(async || {
            baskets.send_many_unordered([10, 20, 30, 40]);
            raises.send_many([1, 2, 4]);
            snapshot.pause();
            batch.auto_pause();
            snapshot.pause_until(|status| status.newer_versions == 4).await;
            batch.release_values([30, 10]).await;
            order.order([30, 10]).await;
            snapshot.reveal(1).await;
            snapshot.keep().await;
            batch.release_values([40]).await;
            snapshot.reveal_next().await;
            snapshot.reveal_latest().await;
            batch.release_all().await;
            println!("outcome: {:?}", out.collect_n_only::<Vec<_>>(4).await);
        });
    }

    #[test]
    fn a_forgotten_hook_fails_the_test() {
        till!(flow, baskets, raises, out, batch, snapshot, order);
        flow.sim().deterministic(async || {
            baskets.send_many_unordered([10]);
            snapshot.reveal(0).await;
            out.next().await;
        });
    }

    #[test]
    #[should_panic(expected = "can never be satisfied")]
    fn a_version_that_was_skipped_is_gone() {
        till!(flow, baskets, raises, out, batch, snapshot, order);
        flow.sim().deterministic(async || {
            raises.send_many([1, 2]);
            snapshot.reveal(3).await;
            snapshot.reveal(1).await;
        });
    }

    #[test]
    fn resuming_a_quiet_program_does_not_wake_it() {
        till!(flow, baskets, raises, out, batch, snapshot, order);
        flow.sim().deterministic(async || {
            snapshot.auto_pause();
            hydro_lang::sim::quiesce().await;
            snapshot.resume();
            println!("outcome: {:?}", out.try_next().await);
        });
    }
}
