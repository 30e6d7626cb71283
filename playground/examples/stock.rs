// A store acknowledges a write before its count is sure to show it.
use hydro_lang::prelude::*;

#[test]
fn a_read_sees_what_was_acknowledged() {
    let mut flow = FlowBuilder::new();
    let store = flow.process::<()>();
    let tick = store.tick();
    let (write, writes) = store.sim_input();
    let (read, reads) = store.sim_input();

    let acks = writes.clone().sim_output();
    let stock = writes.count().snapshot(&tick, nondet!(/** may lag */));
    let asked = reads.batch(&tick, nondet!(/** any batch will do */));
    let answers = asked.cross_singleton(stock).all_ticks().sim_output();

    flow.sim().exhaustive(async || {
        write.send(7);
        acks.assert_yields([7]).await;
        read.send('?');
        answers.assert_yields([('?', 1)]).await;
    });
}
