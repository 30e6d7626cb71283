use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded, NoOrder>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.batch(&first_tick0, nondet!(/** any will do */));
    let s2 = s1.min();
    let s3 = {
        let (next, before) = first_tick0.cycle::<Optional<u32, _, Bounded>>();
        let now = s2.or(before);
        next.complete_next_tick(now.clone());
        now
    };
    let s4 = {
        let (next, before) = first_tick0.cycle::<Optional<u32, _, Bounded>>();
        let now = s3.or(before);
        next.complete_next_tick(now.clone());
        now
    };
    let s5 = s4.all_ticks();
    s5
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out5 = super::build(&first, s0);
        let out5 = out5.sim_output();
        flow.sim().exhaustive(async || {
            in0.send_many_unordered([4]);
            in0.send_many_unordered([2]);
            let seen0: Vec<u32> = out5.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }

    #[test]
    fn claim() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out5 = super::build(&first, s0);
        let out5 = out5.sim_output();
        flow.sim().exhaustive(async || {
            in0.send_many_unordered([4]);
            in0.send_many_unordered([2]);
            let seen0: Vec<u32> = out5.collect().await;
            assert!(seen0.len() >= 1);
        });
    }
}
