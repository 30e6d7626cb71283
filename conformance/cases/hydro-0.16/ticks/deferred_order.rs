// Ordered items keep their order while they wait for the next tick.
use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
use hydro_lang::prelude::*;

type Local<'a> = Tick<Process<'a>>;

/// `wait` holds the digits 1 and 2 back for a tick, in the order that the schedule gave them.
fn after_a_tick<'a>(wait: impl FnOnce(Stream<u32, Local<'a>, Bounded>) -> Stream<Vec<u32>, Local<'a>, Bounded, NoOrder>) {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, groups) = node.sim_input::<Vec<u32>, TotalOrder, ExactlyOnce>();
    let digits = groups
        .batch(&tick, nondet!(/** test */))
        .flatten_unordered()
        .assume_ordering::<TotalOrder>(nondet!(/** test */));
    let out = wait(digits).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([vec![1, 2], vec![]]);
        let mut seen: Vec<Vec<u32>> = out.collect_sorted().await;
        seen.retain(|digits| !digits.is_empty());
        println!("outcome: {seen:?}");
    });
}

#[test]
fn stream() {
    after_a_tick(|digits| digits.defer_tick().collect_vec().into_stream().weaken_ordering());
}

#[test]
fn keyed_stream() {
    after_a_tick(|digits| {
        let held = digits.map(q!(|n| (0, n))).into_keyed().defer_tick();
        held.fold(q!(Vec::new), q!(|all, n| all.push(n))).values()
    });
}
