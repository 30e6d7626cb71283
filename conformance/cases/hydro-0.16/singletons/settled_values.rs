// Values that do not change, and values that tie.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn a_bounded_optional_becomes_one_value() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let echoes = items.sim_output();
    let held = node.source_iter(q!([5, 6])).first().into_singleton().into_stream().sim_output();
    flow.sim().exhaustive(async || {
        for n in [1, 2] {
            input.send(n);
            echoes.assert_yields([n]).await;
        }
        held.assert_yields_only([Some(5)]).await;
    });
}

#[test]
fn unequal_optionals() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (five, six) = (node.source_iter(q!([5])).first(), node.source_iter(q!([6])).first());
    let out = five.is_some_and_equals(six).into_stream().sim_output();
    flow.sim().exhaustive(async || out.assert_yields_only([false]).await);
}

#[test]
fn only_a_tick_has_no_tick() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    assert!(node.try_tick().is_some());
    assert!(node.tick().try_tick().is_none());
}

/// Two of these are equal if their ranks are.
#[derive(Clone)]
pub struct Ranked(pub u32, pub char);

impl PartialEq for Ranked {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Ranked {}

impl PartialOrd for Ranked {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Ranked {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.0.cmp(&other.0)
    }
}

#[test]
fn max_and_min_keep_the_first_of_equal_items() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let items = node.source_iter(q!([Ranked(1, 'a'), Ranked(1, 'b')]));
    let both = items.clone().max().zip(items.min());
    let out = both.map(q!(|(max, min)| (max.1, min.1))).into_stream().sim_output();
    flow.sim().exhaustive(async || out.assert_yields_only([('a', 'a')]).await);
}
