use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::live_collections::stream::TotalOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded, NoOrder> {
    let s1 = {
        let (same, other) = s0.partition(q!(|n| *n == 2));
        drop(same.map(q!(|n| n + 1)));
        other
    };
    let s2 = s1.weaken_ordering::<NoOrder>();
    let s3 = s2.map(q!(|n| (n % 2, n))).into_keyed();
    let s4 = s3.assume_ordering::<TotalOrder>(nondet!(/** any will do */));
    let s5 = s4.entries().map(q!(|(a, b)| (a * 10 + b) % 1000));
    s5
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out5 = super::build(&first, s0);
        let out5 = out5.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(5);
            in0.send(1);
            in0.send(3);
            let seen0: Vec<u32> = out5.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
