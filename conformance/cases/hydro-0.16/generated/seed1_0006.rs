use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded, NoOrder> {
    let first_tick0 = first.tick();
    let s1 = s0.map(q!(|n| (n % 2, n))).into_keyed();
    let s2 = s1.batch(&first_tick0, nondet!(/** any will do */));
    let s3 = s2.clone().keys();
    let s4 = s2.filter_key_not_in(s3.map(q!(|n| n % 3)));
    let s5 = s4.entries().map(q!(|(a, b)| (a * 10 + b) % 1000));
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
            in0.send(2);
            in0.send(6);
            in0.send(4);
            let seen0: Vec<u32> = out6.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }

    #[test]
    fn claim() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out6 = super::build(&first, s0);
        let out6 = out6.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(2);
            in0.send(6);
            in0.send(4);
            let seen0: Vec<u32> = out6.collect_sorted().await;
            assert!(seen0.len() >= 2);
        });
    }
}
