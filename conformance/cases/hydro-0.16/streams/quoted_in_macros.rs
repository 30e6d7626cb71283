// Quotations that a macro of the program writes.
use hydro_lang::prelude::*;
macro_rules! shifted { ($s:expr, $by:expr) => {{ let by = q!($by); let k = 2; $s.map(q!(move |n| n * k + by)) }}; }
macro_rules! id { ($s:expr) => { $s.map(q!(move |n| n + CLUSTER_SELF_ID.get_raw_id())) } }
#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;
    use hydro_lang::location::cluster::CLUSTER_SELF_ID;
    #[test]
    fn splices_in_a_macro() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (numbers_in, numbers) = node.sim_input::<u32, _, _>();
        let out = shifted!(numbers, 10u32).sim_output();
        flow.sim().exhaustive(async || {
            numbers_in.send(1);
            out.assert_yields_only([12]).await;
        });
    }
    #[test]
    fn self_id_in_a_macro() {
        let mut flow = FlowBuilder::new();
        let node = flow.cluster::<()>();
        let (numbers_in, numbers) = node.sim_input::<u32>();
        let out = id!(numbers).sim_cluster_output();
        flow.sim().with_cluster_size(&node, 2).exhaustive(async || {
            numbers_in.send(1, 1);
            assert_eq!(out.next(1).await, Some(2));
        });
    }
}
