use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
    s4: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.fold(q!(|| 0u32), q!(|all, n| *all = (*all * 10 + n) % 1000));
    let s2 = s1.snapshot(&first_tick0, nondet!(/** any will do */));
    let s3 = s2.filter(q!(|n| *n >= 1));
    let s5 = s4.batch(&first_tick0, nondet!(/** any will do */));
    let s6 = s5.last();
    let s7 = s3.or(s6);
    let s8 = s7.map(q!(|n| n + 2));
    let s9 = s8.all_ticks();
    s9
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (in4, s4) = first.sim_input();
        let out9 = super::build(&first, s0, s4);
        let out9 = out9.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(1);
            in0.send(5);
            in0.send(1);
            in4.send(1);
            let seen0: Vec<u32> = out9.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }

    #[test]
    fn claim() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (in4, s4) = first.sim_input();
        let out9 = super::build(&first, s0, s4);
        let out9 = out9.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(1);
            in0.send(5);
            in0.send(1);
            in4.send(1);
            let seen0: Vec<u32> = out9.collect().await;
            assert!(seen0.len() >= 1);
        });
    }
}
