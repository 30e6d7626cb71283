use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> (Stream<u32, Process<'a, First>, Unbounded>, Stream<u32, Process<'a, First>, Unbounded>) {
    let first_tick0 = first.tick();
    let s1 = s0.count().map(q!(|n| n as u32));
    let s2 = s1.snapshot(&first_tick0, nondet!(/** any will do */));
    let s3 = s2.clone().filter(q!(|n| *n >= 2));
    let s4 = s2.clone().filter(q!(|n| *n >= 2));
    let s5 = s3.zip(s4).map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s6 = s5.all_ticks();
    let s7 = s2.all_ticks();
    (s6, s7)
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (out6, out7) = super::build(&first, s0);
        let out6 = out6.sim_output();
        let out7 = out7.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(6);
            in0.send(4);
            let seen0: Vec<u32> = out6.collect().await;
            let seen1: Vec<u32> = out7.collect().await;
            println!("outcome: {:?}", (seen0, seen1));
        });
    }
}
