// A proof of idempotence may be wrong, so a closure that has one is given a repeated item.
use hydro_lang::live_collections::stream::{AtLeastOnce, ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

type Items<'a, T> = Stream<T, Tick<Process<'a>>, Bounded, TotalOrder, AtLeastOnce>;
type Total<'a> = Singleton<u32, Tick<Process<'a>>, Bounded>;

fn total_of_five<'a>(build: impl FnOnce(Items<'a, u32>, &Tick<Process<'a>>) -> Total<'a>) {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let items = items.batch(&tick, nondet!(/** test */)).weaken_retries();
    let out = build(items, &tick).all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        input.send(5);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}

#[test]
fn fold() {
    total_of_five(|items, _| items.fold(q!(|| 0), q!(|sum, n| *sum += n, idempotent = manual_proof!(/** untrue */))));
}

#[test]
fn keyed_fold() {
    total_of_five(|items, _| {
        let sums = items.map(q!(|n| (0, n))).into_keyed();
        let sums = sums.fold(q!(|| 0), q!(|sum, n| *sum += n, idempotent = manual_proof!(/** untrue */)));
        sums.values().max().unwrap_or_default()
    });
}

#[test]
fn writing_through_a_handle() {
    total_of_five(|items, tick| {
        let total = tick.singleton(q!(0u32));
        let sum = total.by_mut();
        let passed = items.map(q!(|n| *sum += n, idempotent = manual_proof!(/** untrue */)));
        total.zip(passed.first().into_singleton()).map(q!(|(total, _)| total))
    });
}
