use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.fold(q!(|| 0u32), q!(|all, n| *all = (*all * 10 + n) % 1000));
    let s2 = s1.snapshot(&first_tick0, nondet!(/** any will do */));
    let s3 = s2.all_ticks();
    s3
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out3 = super::build(&first, s0);
        let out3 = out3.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(3);
            in0.send(4);
            in0.send(4);
            let seen0: Vec<u32> = out3.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
