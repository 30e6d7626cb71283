use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::live_collections::stream::TotalOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
    s5: Stream<u32, Process<'a, First>, Unbounded>,
    s8: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded, NoOrder> {
    let s1 = s0.map(q!(|n| n / 2)).unique();
    let s2 = {
        let (same, other) = s1.partition(q!(|n| *n == 3));
        drop(same.map(q!(|n| n + 1)));
        other
    };
    let s3 = s2.map(q!(|n| (n % 2, n))).into_keyed();
    let s4 = s3.keys();
    let s6 = s4.merge_unordered(s5);
    let s7 = s6.assume_ordering::<TotalOrder>(nondet!(/** any will do */));
    let s9 = s7.map(q!(|n| (n % 2, n))).join(s8.map(q!(|n| (n % 2, n)))).map(q!(|(_, (a, b))| (a * 10 + b) % 1000));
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
        let (in5, s5) = first.sim_input();
        let (in8, s8) = first.sim_input();
        let out9 = super::build(&first, s0, s5, s8);
        let out9 = out9.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(1);
            in0.send(3);
            in0.send(4);
            in5.send(6);
            in5.send(4);
            in8.send(2);
            let seen0: Vec<u32> = out9.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }

    #[test]
    fn claim() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (in5, s5) = first.sim_input();
        let (in8, s8) = first.sim_input();
        let out9 = super::build(&first, s0, s5, s8);
        let out9 = out9.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(1);
            in0.send(3);
            in0.send(4);
            in5.send(6);
            in5.send(4);
            in8.send(2);
            let seen0: Vec<u32> = out9.collect_sorted().await;
            assert!(seen0.len() >= 3);
        });
    }
}
