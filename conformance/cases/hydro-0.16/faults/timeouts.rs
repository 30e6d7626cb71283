// A timeout may expire after any item, and does expire once nothing else can happen.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;
use hydro_lang::sim::{SimReceiver, SimSender};
use std::time::Duration;

type Ports = (SimSender<u8, TotalOrder, ExactlyOnce>, SimReceiver<bool, TotalOrder, ExactlyOnce>);

fn alarm(flow: &mut FlowBuilder<'_>) -> Ports {
    let node = flow.process::<()>();
    let tick = node.tick();
    let (input, heard) = node.sim_input::<u8, TotalOrder, ExactlyOnce>();
    let out = heard
        .timeout(q!(Duration::from_secs(60)), nondet!(/** test */))
        .snapshot(&tick, nondet!(/** test */))
        .into_singleton()
        .map(q!(|late| late.is_some()))
        .all_ticks()
        .sim_output();
    (input, out)
}

fn changes_after(items: &[u8]) {
    let mut flow = FlowBuilder::new();
    let (input, out) = alarm(&mut flow);
    flow.sim().exhaustive(async || {
        input.send_many(items.iter().copied());
        let mut seen: Vec<bool> = out.collect().await;
        seen.dedup();
        println!("outcome: {seen:?}");
    });
}

#[test]
fn no_item() {
    changes_after(&[]);
}

#[test]
fn one_item() {
    changes_after(&[0]);
}

#[test]
fn never_between_two_items() {
    let mut flow = FlowBuilder::new();
    let (input, out) = alarm(&mut flow);
    flow.sim().exhaustive(async || {
        input.send_many([0, 0]);
        for late in [true, false, true, false] {
            if out.next().await != Some(late) {
                return;
            }
        }
        panic!("the alarm came on between the items");
    });
}
