use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> (Stream<u32, Process<'a, First>, Unbounded, NoOrder>, Stream<u32, Process<'a, First>, Unbounded>) {
    let first_tick0 = first.tick();
    let s1 = s0.filter_map(q!(|n| n.checked_sub(1)));
    let s2 = s1.clone().map(q!(|n| (n % 2, n))).into_keyed();
    let s3 = s2.first();
    let s4 = s3.batch(&first_tick0, nondet!(/** any will do */));
    let s5 = s4.clone().join_keyed_singleton(s4).map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s6 = s5.entries().map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s7 = s6.flat_map_unordered(q!(|n| [n, n + 2]));
    let s8 = s7.all_ticks();
    (s8, s1)
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (out8, out1) = super::build(&first, s0);
        let out8 = out8.sim_output();
        let out1 = out1.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(4);
            in0.send(4);
            let seen0: Vec<u32> = out8.collect_sorted().await;
            let seen1: Vec<u32> = out1.collect().await;
            println!("outcome: {:?}", (seen0, seen1));
        });
    }
}
