use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;
pub struct Second;

pub fn build<'a>(
    first: &Process<'a, First>,
    second: &Process<'a, Second>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, Second>, Unbounded, NoOrder> {
    let s1 = s0.enumerate().map(q!(|(i, n)| (i as u32 * 10 + n) % 1000));
    let s2 = {
        let (handle, back) = first.forward_ref::<Stream<u32, _, Unbounded, NoOrder>>();
        let all = s1.merge_unordered(back);
        handle.complete(all.clone().filter_map(q!(|n| (n > 3).then_some(n % 4))).batch(&first.tick(), nondet!(/** any will do */)).all_ticks());
        all
    };
    let s3 = first.source_iter(q!([1u32])).chain(s2);
    let s4 = {
        let (handle, back) = first.forward_ref::<Stream<u32, _, Unbounded, NoOrder>>();
        let all = s3.merge_unordered(back);
        let all = all.send(second, TCP.fail_stop().bincode());
        handle.complete(all.clone().filter_map(q!(|n| (n > 3).then_some(n % 4))).send(first, TCP.fail_stop().bincode()));
        all
    };
    s4
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let second = flow.process();
        let (in0, s0) = first.sim_input();
        let out4 = super::build(&first, &second, s0);
        let out4 = out4.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(3);
            in0.send(6);
            in0.send(1);
            let seen0: Vec<u32> = out4.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
