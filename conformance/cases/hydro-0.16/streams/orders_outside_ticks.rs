// A bounded collection is put in order as a whole, and any other one item at a time.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn bounded_items() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let items = node.source_iter(q!([vec![1, 2]])).flatten_unordered();
    let ordered = items.assume_ordering::<TotalOrder>(nondet!(/** test */));
    let out = ordered.collect_vec().into_stream().sim_output();
    flow.sim().exhaustive(async || {
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn bounded_values() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let values = node.source_iter(q!([('a', vec![1, 2])])).into_keyed().flatten_unordered();
    let ordered = values.assume_ordering::<TotalOrder>(nondet!(/** test */));
    let digits = ordered.fold(q!(|| 0), q!(|digits, n| *digits = *digits * 10 + n));
    let out = digits.values().sort().sim_output();
    flow.sim().exhaustive(async || {
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn bounded_entries() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let pairs = node.source_iter(q!([('a', 1), ('a', 2), ('b', 3)])).into_keyed();
    let ordered = pairs.entries_partially_ordered(nondet!(/** test */));
    let out = ordered.map(q!(|(_, n)| n)).collect_vec().into_stream().sim_output();
    flow.sim().exhaustive(async || {
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn unbounded_entries() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
    let ordered = pairs.into_keyed().entries_partially_ordered(nondet!(/** test */));
    let out = ordered.map(q!(|(_, n)| n)).sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([('a', 1), ('a', 2), ('b', 3)]);
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn a_join_with_a_bounded_side() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let probes = node.source_iter(q!([(2, 'a'), (1, 'b'), (2, 'c')]));
    let rows = probes.join(node.source_iter(q!([(1, ()), (2, ())])));
    let out = rows.map(q!(|(_, (letter, _))| letter)).sim_output();
    flow.sim().exhaustive(async || {
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn inspected_items() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let out = node.source_iter(q!([1])).inspect(q!(|n| println!("outcome: saw {}", n))).sim_output();
    flow.sim().exhaustive(async || {
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}
