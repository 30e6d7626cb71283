//! The waits of a test's ports, their codecs, and what a simulation must acknowledge.
use hydro_lang::sim::codec::SimCodec;

/// It adds one each time that an item crosses a port.
pub struct Bumping;

impl SimCodec<u8> for Bumping {
    fn encode(value: &u8) -> Vec<u8> {
        vec![*value]
    }

    fn decode(bytes: &[u8]) -> u8 {
        bytes[0] + 1
    }
}

#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
pub struct Note {
    #[serde(skip)]
    pub draft: u32,
}

#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::location::cluster::EventualConsistency;
    use hydro_lang::prelude::*;

    use super::Bumping;

    #[test]
    fn a_port_waits_for_a_number_of_items() {
        let mut flow = FlowBuilder::new();
        let (input, items) = flow.process::<()>().sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (ordered, unordered) = (items.clone().sim_output(), items.weaken_ordering::<NoOrder>().sim_output());
        flow.sim().deterministic(async || {
            input.send_many([3, 1, 2]);
            let (first, rest) = (ordered.next().await, ordered.collect_n::<Vec<_>>(2).await);
            let sorted: Vec<u32> = unordered.collect_n_sorted_only(3).await;
            input.send(4);
            println!("outcome: {first} {rest:?} {sorted:?} {}", unordered.next_only().await);
        });
    }

    /// The schedule that makes the check comes before the one that passes over it.
    #[test]
    #[should_panic(expected = "expected termination")]
    fn an_item_too_many_fails_the_check_for_an_end() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.batch(&node.tick(), nondet!(/** any will do */)).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send(1);
            out.assert_no_more().await;
            panic!("the check was passed over");
        });
    }

    #[test]
    fn a_failure_that_is_caught_has_been_run_once_more() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.batch(&node.tick(), nondet!(/** any will do */)).all_ticks().sim_output();
        let mut runs = 0;
        let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            flow.sim().exhaustive(async || {
                runs += 1;
                input.send_many([1, 2, 3]);
                out.assert_yields([1, 2, 4]).await;
            })
        }));
        println!("outcome: {} {runs}", result.is_err());
    }

    /// Only `exhaustive` may pass over the check, since another of its schedules makes it.
    #[test]
    fn fuzz_cannot_go_on_after_a_check_for_an_end() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&node.tick(), nondet!(/** any will do */));
        let (none, all) = (batch.clone().filter(q!(|_| false)).all_ticks().sim_output(), batch.all_ticks().sim_output());
        flow.sim().fuzz(async || {
            input.send(1);
            none.assert_no_more().await;
            input.send(2);
            all.collect_n::<Vec<_>>(2).await;
        });
    }

    #[test]
    fn a_codec_reads_what_crosses_its_port() {
        let mut flow = FlowBuilder::new();
        let (node, cluster) = (flow.process::<()>(), flow.cluster::<()>());
        let (input, items) = node.sim_input_with::<Bumping, u8, TotalOrder, ExactlyOnce>();
        let out = items.map(q!(|n| n * 10)).sim_output_with::<Bumping>();
        let (members_in, items) = cluster.sim_input_with::<Bumping, u8, NoOrder, ExactlyOnce>();
        let members_out = items.map(q!(|n| n * 10)).sim_cluster_output_with::<Bumping>();
        flow.sim().with_cluster_size(&cluster, 2).deterministic(async || {
            input.send(1);
            members_in.send_many_unordered([(1, 2)]);
            println!("outcome: {} {}", out.next().await, members_out.next_only(1).await);
        });
    }

    macro_rules! sending {
        ($name:ident, $transport:expr) => {
            #[test]
            fn $name() {
                let mut flow = FlowBuilder::new();
                let (from, to) = (flow.process::<()>(), flow.process::<()>());
                let (_input, items) = from.sim_input::<u32, TotalOrder, ExactlyOnce>();
                let _out = items.send(&to, $transport).sim_output();
                flow.sim().exhaustive(async || {});
            }
        };
    }

    sending!(fail_stop_needs_no_acknowledgement, TCP.fail_stop().bincode());
    sending!(nor_does_loss_on_tcp, TCP.lossy(nondet!(/** nothing is sent */)).bincode());
    sending!(nor_does_loss_on_udp, UDP.lossy(nondet!(/** nothing is sent */)).bincode());
    sending!(an_endless_delay_on_tcp_does, TCP.lossy_delayed_forever().bincode());
    sending!(an_endless_delay_on_udp_does, UDP.lossy_delayed_forever().bincode());
    sending!(an_endless_delay_in_an_embedded_format_does, UDP.lossy_delayed_forever().embedded());

    #[test]
    fn an_embedded_format_hands_items_over_as_they_are() {
        let mut flow = FlowBuilder::new();
        let (from, to) = (flow.process::<()>(), flow.process::<()>());
        let notes = from.source_iter(q!([7u32])).map(q!(|draft| super::Note { draft }));
        let whole = notes.clone().send(&to, TCP.fail_stop().embedded().name("notes")).map(q!(|note| note.draft)).sim_output();
        let written = notes.send(&to, TCP.fail_stop().bincode()).map(q!(|note| note.draft)).sim_output();
        flow.sim().exhaustive(async || println!("outcome: {} {}", whole.next().await, written.next().await));
    }

    #[test]
    fn deterministic_needs_the_acknowledgement_too() {
        let mut flow = FlowBuilder::new();
        let (from, to) = (flow.process::<()>(), flow.process::<()>());
        let _out = from.source_iter(q!([0u32; 0])).send(&to, TCP.lossy_delayed_forever().bincode()).sim_output();
        flow.sim().deterministic(async || {});
    }

    #[test]
    fn a_claim_of_consistency_may_be_skipped() {
        let mut flow = FlowBuilder::new();
        let cluster = flow.cluster::<()>();
        let ones = cluster.source_iter(q!([1u32])).weaken_consistency();
        let agreed: Stream<u32, Cluster<(), EventualConsistency>, Bounded> =
            ones.assert_has_consistency_of(manual_proof!(/** each member has the same */));
        let out = agreed.sim_cluster_output();
        flow.sim().with_cluster_size(&cluster, 1).skip_consistency_assertions().exhaustive(async || {
            println!("outcome: {}", out.next(0).await);
        });
    }
}
