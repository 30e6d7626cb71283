// Two optionals in a tick, in which either may be empty.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn zip() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
        let odd = batch.filter(q!(|n| n % 2 == 1)).first();
        let out = even.zip(odd).into_singleton().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn or() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
        let odd = batch.filter(q!(|n| n % 2 == 1)).first();
        let out = even.or(odd).into_singleton().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn is_some_and_equals() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
        let odd = batch.filter(q!(|n| n % 2 == 1)).first();
        let out = even.is_some_and_equals(odd.map(q!(|n| n + 1))).all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn filter_if() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
        let odd = batch.filter(q!(|n| n % 2 == 1)).first();
        let out = even.filter_if(odd.is_none()).into_singleton().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn filter_if_some() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
        let odd = batch.filter(q!(|n| n % 2 == 1)).first();
        let out = even.filter_if_some(odd).into_singleton().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn filter_if_none() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
        let odd = batch.filter(q!(|n| n % 2 == 1)).first();
        let out = even.filter_if_none(odd).into_singleton().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn if_some_then() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&tick, nondet!(/** test */));
        let even = batch.clone().filter(q!(|n| n % 2 == 0)).first();
        let odd = batch.filter(q!(|n| n % 2 == 1)).first();
        let out = even
            .or(odd.filter(q!(|n| *n > 1)))
            .if_some_then(tick.singleton(q!('x')))
            .into_singleton()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
