// cross_singleton with a constant, outside any tick.
use hydro_lang::prelude::*;

#[test]
fn pairs() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let (numbers_in, numbers) = process.sim_input::<u32, _, _>();
    let pairs = numbers.cross_singleton(process.singleton(q!('a'))).sim_output();
    flow.sim().exhaustive(async || {
        numbers_in.send(1);
        println!("outcome: {:?}", pairs.collect::<Vec<_>>().await);
    });
}
