use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.map(q!(|n| (n % 2, n))).into_keyed();
    let s2 = s1.prefix_key(q!(|(_, n)| n % 3)).drop_key_prefix();
    let s3 = s2.fold(q!(|| 0u32), q!(|sum, n| *sum += n, commutative = manual_proof!(/** addition */)));
    let s4 = s3.map_with_key(q!(|(a, b)| (a * 10 + b) % 1000));
    let s5 = s4.snapshot(&first_tick0, nondet!(/** any will do */));
    let s6 = s5.get_max_key().map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s7 = s6.all_ticks();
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
            in0.send(1);
            in0.send(1);
            let seen0: Vec<u32> = out7.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
