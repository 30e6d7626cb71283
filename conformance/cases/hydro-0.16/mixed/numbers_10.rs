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
    let s2 = s1.batch(&second_tick0, nondet!(/** any will do */));
    let s3 = s2.defer_tick();
    let s4 = s3.clone().map(q!(|n| n + 2));
    let s5 = s3.first();
    let s6 = s4.filter_if(s5.is_some());
    let s7 = s6.first();
    let s8 = s7.all_ticks();
    s8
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
        let out8 = super::build(&first, &second, s0);
        let out8 = out8.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(1);
            in0.send(1);
            let seen0: Vec<u32> = out8.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
