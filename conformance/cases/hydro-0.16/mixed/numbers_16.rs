use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded, NoOrder> {
    let first_tick0 = first.tick();
    let s1 = s0.batch(&first_tick0, nondet!(/** any will do */));
    let s2 = s1.all_ticks();
    let s3 = s2.map(q!(|n| (n % 2, n))).into_keyed();
    let s4 = s3.atomic();
    let s5 = s4.map(q!(|n| n / 4)).unique();
    let s6 = s5.values();
    let s7 = s6.end_atomic();
    s7
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out7 = super::build(&first, s0);
        let out7 = out7.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(2);
            in0.send(2);
            let seen0: Vec<u32> = out7.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
