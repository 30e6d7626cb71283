use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded, NoOrder>,
) -> (Stream<u32, Process<'a, First>, Unbounded, NoOrder>, Stream<u32, Process<'a, First>, Unbounded, NoOrder>) {
    let s1 = s0.clone().map(q!(|n| (n % 2, n))).into_keyed();
    let s2 = s1.atomic();
    let s3 = s2.end_atomic();
    let s4 = s3.entries().map(q!(|(a, b)| (a * 10 + b) % 1000));
    (s4, s0)
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (out4, out0) = super::build(&first, s0);
        let out4 = out4.sim_output();
        let out0 = out0.sim_output();
        flow.sim().exhaustive(async || {
            in0.send_many_unordered([2]);
            in0.send_many_unordered([6]);
            in0.send_many_unordered([3]);
            let seen0: Vec<u32> = out4.collect_sorted().await;
            let seen1: Vec<u32> = out0.collect_sorted().await;
            println!("outcome: {:?}", (seen0, seen1));
        });
    }
}
