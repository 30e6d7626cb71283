use hydro_lang::prelude::*;

pub struct First;
pub struct Second;

pub fn build<'a>(
    first: &Process<'a, First>,
    second: &Process<'a, Second>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, Second>, Unbounded> {
    let second_tick0 = second.tick();
    let s1 = s0.send(second, TCP.fail_stop().bincode());
    let s2 = s1.count().map(q!(|n| n as u32));
    let s3 = s2.map(q!(|n| n / 2 + 3));
    let s4 = s3.map(q!(|n| n / 2 + 2));
    let s5 = s4.snapshot(&second_tick0, nondet!(/** any will do */));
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
        let second = flow.process();
        let (in0, s0) = first.sim_input();
        let out6 = super::build(&first, &second, s0);
        let out6 = out6.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(6);
            in0.send(4);
            in0.send(1);
            let seen0: Vec<u32> = out6.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
