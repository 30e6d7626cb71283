use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.collect_vec().map(q!(|all| all.iter().fold(0u32, |a, b| (a * 10 + b) % 1000)));
    let s2 = s1.snapshot(&first_tick0, nondet!(/** any will do */));
    let s3 = s2.filter(q!(|n| *n >= 3));
    let s4 = s3.clone().into_singleton().map(q!(|it| it.map_or(0, |n| n + 1)));
    let s5 = s3.unwrap_or(s4);
    let s6 = s5.all_ticks();
    s6
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out6 = super::build(&first, s0);
        let out6 = out6.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(5);
            let early = out6.next().await;
            in0.send(6);
            let seen0: Vec<u32> = out6.collect().await;
            println!("outcome: {:?}", (early, seen0));
        });
    }
}
