// Each interleaving that keeps the order of both sides.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn merge_ordered() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (other_input, others) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = items.merge_ordered(others, nondet!(/** test */)).sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            other_input.send_many([8, 9]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
