use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::live_collections::stream::TotalOrder;
use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<String, Process<'a, First>, Unbounded, NoOrder>,
) -> Stream<String, Process<'a, First>, Unbounded> {
    let s1 = s0.assume_ordering::<TotalOrder>(nondet!(/** any will do */));
    let s2 = s1.map(q!(|it| (it[2..].parse::<u32>().unwrap() - 7))).map(q!(|n| (n % 2, n))).into_keyed();
    let s3 = s2.scan(q!(|| 0u32), q!(|sum, n| { *sum += n; (*sum % 7 != 1).then_some(*sum) }));
    let s4 = s3.entries_partially_ordered(nondet!(/** any will do */)).map(q!(|(a, b)| (a * 10 + b) % 1000));
    s4.map(q!(|n| format!("é{}", n + 7)))
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out4 = super::build(&first, s0);
        let out4 = out4.sim_output();
        flow.sim().exhaustive(async || {
            in0.send_many_unordered(["é11".to_string()]);
            in0.send_many_unordered(["é11".to_string()]);
            let seen0: Vec<String> = out4.collect().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
