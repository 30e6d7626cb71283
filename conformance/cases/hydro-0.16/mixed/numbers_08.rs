use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.collect_vec().map(q!(|all| all.iter().fold(0u32, |a, b| (a * 10 + b) % 1000)));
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
            in0.send(5);
            in0.send(6);
            in0.send(1);
            let seen0: Vec<u32> = out3.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
