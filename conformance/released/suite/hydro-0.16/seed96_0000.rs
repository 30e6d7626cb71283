use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> (Stream<u32, Process<'a, First>, Unbounded>, Stream<u32, Process<'a, First>, Unbounded>) {
    let first_tick0 = first.tick();
    let s1 = s0.batch(&first_tick0, nondet!(/** any will do */));
    let s2 = s1.last();
    let s3 = s2.clone().unwrap_or_default();
    let s4 = s3.clone().filter(q!(|n| *n >= 1));
    let s5 = s3.zip(s4).map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s6 = s5.unwrap_or_default();
    let s7 = s6.all_ticks();
    let s8 = s2.all_ticks();
    (s7, s8)
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (out7, out8) = super::build(&first, s0);
        let out7 = out7.sim_output();
        let out8 = out8.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(3);
            in0.send(4);
            in0.send(5);
            let seen0: Vec<u32> = out7.collect().await;
            let seen1: Vec<u32> = out8.collect().await;
            println!("outcome: {:?}", (seen0, seen1));
        });
    }
}
