use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> Stream<u32, Process<'a, First>, Unbounded> {
    let s1 = s0.filter_map(q!(|n| n.checked_sub(3)));
    let s2 = s1.clone().atomic();
    let s3 = s2.fold(q!(|| 0u32), q!(|all, n| *all = (*all * 10 + n) % 1000));
    let s4 = sliced! {
        let items = use(s1, nondet!(/** any will do */));
        let level = use::atomic(s3, nondet!(/** any will do */));
        items.cross_singleton(level).map(q!(|(a, b)| (a * 10 + b) % 1000))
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
        let (in0, s0) = first.sim_input();
        let out4 = super::build(&first, s0);
        let out4 = out4.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(5);
            in0.send(1);
            let early = out4.next().await;
            in0.send(4);
            let seen0: Vec<u32> = out4.collect().await;
            println!("outcome: {:?}", (early, seen0));
        });
    }
}
