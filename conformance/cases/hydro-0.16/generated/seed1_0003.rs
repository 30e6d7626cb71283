use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;
pub struct Second;

pub fn build<'a>(
    first: &Process<'a, First>,
    second: &Process<'a, Second>,
) -> Stream<u32, Process<'a, Second>, Unbounded, NoOrder> {
    let second_tick0 = second.tick();
    let s0 = Stream::<u32, _, Unbounded>::from(first.source_iter(q!([5u32, 3u32, 6u32])));
    let s1 = s0.send(second, TCP.fail_stop().bincode());
    let s2 = s1.map(q!(|n| (n % 2, n))).join(second.source_iter(q!([(0u32, 2u32), (1, 5), (0, 7)]))).map(q!(|(_, (a, b))| (a * 10 + b) % 1000)).weaken_ordering::<NoOrder>();
    let s3 = s2.batch(&second_tick0, nondet!(/** any will do */));
    let s4 = s3.defer_tick();
    let s5 = s4.all_ticks();
    s5
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let second = flow.process();
        let out5 = super::build(&first, &second);
        let out5 = out5.sim_output();
        flow.sim().exhaustive(async || {
            let seen0: Vec<u32> = out5.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
