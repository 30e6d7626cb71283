// An aggregate that starts from an item is empty until the first one.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn reduce() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .reduce(q!(|sum, n| *sum += n))
            .snapshot(&tick, nondet!(/** test */))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&Some(3)));
        });
    }

    #[test]
    fn max() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .max()
            .snapshot(&tick, nondet!(/** test */))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([2, 1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&Some(2)));
        });
    }

    #[test]
    fn min() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .min()
            .snapshot(&tick, nondet!(/** test */))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([2, 1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&Some(1)));
        });
    }

    #[test]
    fn first() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .first()
            .snapshot(&tick, nondet!(/** test */))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([2, 1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&Some(2)));
        });
    }

    #[test]
    fn last() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items
            .last()
            .snapshot(&tick, nondet!(/** test */))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([2, 1]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen.last(), Some(&Some(1)));
        });
    }
}
