use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let first_tick0 = first.tick();
    let s1 = s0.atomic();
    let s2 = s1.batch_atomic(&first_tick0, nondet!(/** any will do */));
    let s3 = s2.all_ticks();
    let s4 = s3.atomic();
    let s5 = s4.limit(q!(3));
    let s6 = s5.flat_map_ordered(q!(|n| [n, 2]));
    let s7 = s6.filter_map(q!(|n| n.checked_sub(2)));
    let s8 = s7.end_atomic();
    s8
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out8 = super::build(&first, s0);
        let out8 = out8.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(3);
            in0.send(4);
            in0.send(3);
            let seen0: Vec<u32> = out8.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
