// A network that may delay a message for ever can be tested only for safety.
use hydro_lang::prelude::*;

fn delaying<'a>() -> FlowBuilder<'a> {
    let mut flow = FlowBuilder::new();
    let (from, to) = (flow.process::<()>(), flow.process::<()>());
    from.source_iter(q!([1])).send(&to, TCP.lossy_delayed_forever().bincode()).sim_output();
    flow
}

#[test]
fn acknowledged() {
    delaying().sim().test_safety_only().exhaustive(async || {});
}

#[test]
fn unacknowledged_in_a_search() {
    delaying().sim().exhaustive(async || {});
}

#[test]
fn unacknowledged_in_a_sample() {
    delaying().sim().fuzz(async || {});
}
