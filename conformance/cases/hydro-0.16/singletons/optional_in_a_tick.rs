// The methods of one optional in a tick.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn map_and_filter() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.filter(q!(|n| n % 2 == 0)).first();
        let out = even
            .map(q!(|n| n + 1))
            .filter(q!(|n| *n > 3))
            .filter_map(q!(|n| n.checked_sub(5)))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([2, 4]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn is_some_and_is_none() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.filter(q!(|n| n % 2 == 0)).first();
        let out = even.clone().is_some().zip(even.is_none()).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn unwrap_or() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.filter(q!(|n| n % 2 == 0)).first();
        let out = even
            .clone()
            .unwrap_or(tick.singleton(q!(9)))
            .zip(even.unwrap_or_default())
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn flatten_ordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.filter(q!(|n| n % 2 == 0)).first();
        let out = even
            .clone()
            .flat_map_ordered(q!(|n| 0..n))
            .chain(even.map(q!(|n| vec![n, n])).flatten_ordered())
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn flatten_unordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.filter(q!(|n| n % 2 == 0)).first();
        let out = even
            .clone()
            .flat_map_unordered(q!(|n| 0..n))
            .chain(even.map(q!(|n| vec![n, n])).flatten_unordered())
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn into_stream() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.filter(q!(|n| n % 2 == 0)).first();
        let out = even
            .ir_node_named("even")
            .make_bounded()
            .into_stream()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn into_keyed_singleton() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.filter(q!(|n| n % 2 == 0)).first();
        let out = even
            .map(q!(|n| (n, 'x')))
            .into_keyed_singleton()
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
