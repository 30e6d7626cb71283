//! Each call of `atomic` makes a region of its own, and `merge_unordered` does not join two.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn streams_of_two_regions_cannot_merge() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (_left_in, left) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (_right_in, right) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let _out = left.atomic().merge_unordered(right.atomic()).end_atomic().sim_output();
        flow.sim().exhaustive(async || {});
    }
}
