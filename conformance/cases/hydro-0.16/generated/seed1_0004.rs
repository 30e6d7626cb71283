use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded, NoOrder>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.map(q!(|n| (n % 2, n))).into_keyed();
    let s2 = s1.value_counts().map(q!(|n| n as u32));
    let s3 = s2.map_with_key(q!(|(a, b)| (a * 10 + b) % 1000));
    let s4 = s3.map_with_key(q!(|(a, b)| (a * 10 + b) % 1000));
    let s5 = s4.map_with_key(q!(|(a, b)| (a * 10 + b) % 1000));
    let s6 = s5.map_with_key(q!(|(a, b)| (a * 10 + b) % 1000));
    let s7 = s6.snapshot(&first_tick0, nondet!(/** any will do */));
    let s8 = s7.key_count().map(q!(|n| n as u32));
    let s9 = s8.all_ticks();
    s9
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out9 = super::build(&first, s0);
        let out9 = out9.sim_output();
        flow.sim().exhaustive(async || {
            in0.send_many_unordered([6]);
            in0.send_many_unordered([4]);
            in0.send_many_unordered([5]);
            let seen0: Vec<u32> = out9.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
