// Entries that change, leave and come back, outside ticks.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;

#[test]
fn a_watermark_keeps_the_order_and_every_version_of_the_keys_beyond_it() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (marking, tick) = (node.tick(), node.tick());
    let (input, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
    let out = pairs
        .into_keyed()
        .reduce_watermark(marking.singleton(q!(0u32)), q!(|digits, n| *digits = *digits * 10 + n))
        .snapshot(&tick, nondet!(/** test */))
        .entries()
        .sort()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([(1, 5), (1, 6)]);
        let seen: Vec<_> = out.collect().await;
        println!("outcome: {seen:?}");
    });
}

#[test]
fn a_passed_key_leaves_once() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (marking, tick) = (node.tick(), node.tick());
    let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
    let (marks_in, marks) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let mark = marks.batch(&marking, nondet!(/** test */)).last();
    let out = pairs
        .into_keyed()
        .reduce_watermark(mark, q!(|sum, n| *sum += n))
        .snapshot(&tick, nondet!(/** test */))
        .key_count()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        pairs_in.send((1, 5));
        out.assert_yields([1usize]).await;
        marks_in.send(2);
        out.assert_yields([0usize]).await;
        marks_in.send(3);
        out.assert_no_more().await;
    });
}

#[test]
fn a_key_that_has_left_makes_no_more_versions() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (first, second) = (node.tick(), node.tick());
    let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
    let (marks_in, marks) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let mark = marks.batch(&first, nondet!(/** test */)).last();
    let out = pairs
        .into_keyed()
        .atomic()
        .reduce_watermark(mark, q!(|sum, n| *sum += n))
        .end_atomic()
        .snapshot(&second, nondet!(/** test */))
        .key_count()
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        pairs_in.send((1, 5));
        out.assert_yields([1usize]).await;
        marks_in.send(2);
        out.assert_yields([0usize]).await;
        marks_in.send(3);
        out.assert_no_more().await;
    });
}

#[test]
fn the_count_of_keys_falls_to_zero() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (marking, tick) = (node.tick(), node.tick());
    let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
    let (marks_in, marks) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let mark = marks.batch(&marking, nondet!(/** test */)).last();
    let out = pairs
        .into_keyed()
        .reduce_watermark(mark, q!(|sum, n| *sum += n))
        .key_count()
        .snapshot(&tick, nondet!(/** test */))
        .all_ticks()
        .sim_output();
    flow.sim().exhaustive(async || {
        pairs_in.send((1, 5));
        while out.next().await.unwrap() != 1 {}
        marks_in.send(2);
        out.assert_yields_only([0usize]).await;
    });
}

#[test]
fn inspecting_fixed_entries() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
    let out = pairs
        .into_keyed()
        .first()
        .inspect(q!(|value| println!("outcome: value {}", value)))
        .inspect_with_key(q!(|entry| println!("outcome: entry {:?}", entry)))
        .entries()
        .sim_output();
    flow.sim().exhaustive(async || {
        input.send_many([('a', 1), ('a', 2)]);
        out.assert_yields_only_unordered([('a', 1)]).await;
    });
}

#[test]
fn a_watermark_that_passes_no_key_makes_no_version() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (marking, tick) = (node.tick(), node.tick());
    let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
    let (marks_in, marks) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let mark = marks.batch(&marking, nondet!(/** test */)).last();
    let sums = pairs.into_keyed().reduce_watermark(mark, q!(|sum, n| *sum += n));
    let out = sums.snapshot(&tick, nondet!(/** test */)).key_count().all_ticks().sim_output();
    flow.sim().exhaustive(async || {
        pairs_in.send((7, 5));
        out.assert_yields([1usize]).await;
        marks_in.send(2);
        out.assert_no_more().await;
    });
}
