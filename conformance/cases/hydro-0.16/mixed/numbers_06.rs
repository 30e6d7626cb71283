use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
    s5: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.enumerate().map(q!(|(i, n)| (i as u32 * 10 + n) % 1000));
    let s2 = {
        let (same, other) = s1.partition(q!(|n| *n == 1));
        drop(same.map(q!(|n| n + 1)));
        other
    };
    let s3 = s2.collect_vec().map(q!(|all| all.iter().fold(0u32, |a, b| (a * 10 + b) % 1000)));
    let s4 = s3.snapshot(&first_tick0, nondet!(/** any will do */));
    let s6 = s5.batch(&first_tick0, nondet!(/** any will do */));
    let s7 = s6.is_empty().map(q!(|it| it as u32));
    let s8 = s4.equals(s7).map(q!(|it| it as u32));
    let s9 = {
        let (next, before) = first_tick0.cycle_with_initial(first_tick0.singleton(q!(3u32)));
        let now = before.zip(s8).map(q!(|(a, b)| (a * 10 + b) % 1000));
        next.complete_next_tick(now.clone());
        now
    };
    let s10 = s9.all_ticks();
    s10
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (in5, s5) = first.sim_input();
        let out10 = super::build(&first, s0, s5);
        let out10 = out10.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(1);
            in0.send(4);
            in0.send(2);
            in5.send(5);
            in5.send(2);
            let seen0: Vec<u32> = out10.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
