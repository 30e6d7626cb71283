use hydro_lang::prelude::*;

pub struct First;

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<u32, Process<'a, First>, Unbounded>,
) -> (Stream<u32, Process<'a, First>, Unbounded>, Stream<u32, Process<'a, First>, Unbounded>) {
    let s1 = sliced! {
        let items = use(s0, nondet!(/** any will do */));
        let mut held = use::state_null::<Stream<u32, _, Bounded>>();
        let all = held.chain(items.clone());
        held = items;
        all
    };
    let s2 = s1.clone().atomic();
    let s3 = s2.limit(q!(1));
    let s4 = s3.end_atomic();
    let s5 = s4.map(q!(|n| n / 2)).unique();
    (s5, s1)
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (out5, out1) = super::build(&first, s0);
        let out5 = out5.sim_output();
        let out1 = out1.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(4);
            let early = out5.next().await;
            in0.send(5);
            let seen0: Vec<u32> = out5.collect().await;
            let seen1: Vec<u32> = out1.collect().await;
            println!("outcome: {:?}", (early, seen0, seen1));
        });
    }
}
