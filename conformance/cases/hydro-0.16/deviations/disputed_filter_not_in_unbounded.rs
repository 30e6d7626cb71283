// filter_not_in on an unbounded stream.
use hydro_lang::prelude::*;

#[test]
fn allowed() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let (numbers_in, numbers) = process.sim_input::<u32, _, _>();
    let out = numbers.filter_not_in(process.source_iter(q!([2]))).sim_output();
    flow.sim().exhaustive(async || {
        numbers_in.send_many([1, 2, 3]);
        println!("outcome: {:?}", out.collect::<Vec<_>>().await);
    });
}
