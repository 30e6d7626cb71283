use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
    s6: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded, NoOrder> {
    let first_tick0 = first.tick();
    let s1 = s0.limit(q!(1));
    let s2 = s1.collect_vec().map(q!(|all| all.iter().fold(0u32, |a, b| (a * 10 + b) % 1000)));
    let s3 = s2.snapshot(&first_tick0, nondet!(/** any will do */));
    let s4 = s3.into_stream();
    let s5 = s4.map(q!(|n| (n % 2, n))).into_keyed();
    let s7 = s6.batch(&first_tick0, nondet!(/** any will do */));
    let s8 = s5.filter_key_not_in(s7.map(q!(|n| n % 3)));
    let s9 = s8.sort();
    let s10 = s9.enumerate().map(q!(|(i, n)| (i as u32 * 10 + n) % 1000));
    let s11 = s10.keys();
    let s12 = s11.all_ticks();
    s12
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (in6, s6) = first.sim_input();
        let out12 = super::build(&first, s0, s6);
        let out12 = out12.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(6);
            in0.send(4);
            in0.send(6);
            in6.send(3);
            let seen0: Vec<u32> = out12.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
