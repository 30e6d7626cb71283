// An optional outside ticks can gain its value and lose it again.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn loses_its_value() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .count()
            .filter(q!(|n| *n == 1))
            .snapshot(&tick, nondet!(/** test */))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&None));
        });
    }

    #[test]
    fn map_and_filter() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .last()
            .map(q!(|n| n * 10))
            .filter(q!(|n| *n < 20))
            .into_singleton()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&None));
        });
    }

    #[test]
    fn is_some() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .count()
            .filter(q!(|n| *n == 1))
            .is_some()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&false));
        });
    }

    #[test]
    fn unwrap_or_default() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .count()
            .filter(q!(|n| *n == 1))
            .unwrap_or_default()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&0));
        });
    }

    #[test]
    fn unwrap_or() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .last()
            .unwrap_or(node.singleton(q!(9)).into())
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&1));
        });
    }

    #[test]
    fn or() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .last()
            .or(others.last())
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1]);
            other_input.send_many([9]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&1));
        });
    }

    #[test]
    fn clone_into_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let out = batch
            .cross_singleton(node.source_iter(q!([8, 9])).max().clone_into_tick(&tick))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [(1, 9), (2, 9)]);
        });
    }
}
