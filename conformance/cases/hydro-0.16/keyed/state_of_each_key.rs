// Each key has a state of its own, which ends with a tick and lasts anywhere else.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::keyed_stream::Generate;
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn outside_ticks() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed();
        let scanned = keyed
            .clone()
            .scan(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    (n != 0).then_some(*sum)
                }),
            )
            .entries()
            .sim_output();
        let generated = keyed
            .clone()
            .generator(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    match *sum {
                        2 => Generate::Continue,
                        3 => Generate::Return(30),
                        0 => Generate::Break,
                        other => Generate::Yield(other),
                    }
                }),
            )
            .entries()
            .sim_output();
        let stopped = keyed
            .clone()
            .fold_early_stop(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    *sum >= 3
                }),
            )
            .entries()
            .sim_output();
        let numbered = keyed.clone().enumerate().entries().sim_output();
        let limited = keyed.clone().limit(q!(2)).entries().sim_output();
        let none = keyed.clone().limit(q!(0)).entries().sim_output();
        let distinct = keyed.clone().map(q!(|n| n % 2)).unique().entries().sim_output();
        let firsts = keyed.first().entries().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 0), ('a', 1), ('b', 5), ('a', 4)]);
            let seen: Vec<_> = scanned.collect_sorted().await;
            println!("outcome: scanned {seen:?}");
            let seen: Vec<_> = generated.collect_sorted().await;
            println!("outcome: generated {seen:?}");
            let seen: Vec<_> = stopped.collect_sorted().await;
            println!("outcome: stopped {seen:?}");
            let seen: Vec<_> = numbered.collect_sorted().await;
            println!("outcome: numbered {seen:?}");
            let seen: Vec<_> = limited.collect_sorted().await;
            println!("outcome: limited {seen:?}");
            let seen: Vec<_> = none.collect_sorted().await;
            println!("outcome: none {seen:?}");
            let seen: Vec<_> = distinct.collect_sorted().await;
            println!("outcome: distinct {seen:?}");
            let seen: Vec<_> = firsts.collect_sorted().await;
            println!("outcome: firsts {seen:?}");
        });
    }

    #[test]
    fn in_a_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().batch(&tick, nondet!(/** test */));
        let scanned = keyed
            .clone()
            .scan(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    (n != 0).then_some(*sum)
                }),
            )
            .entries()
            .all_ticks()
            .sim_output();
        let generated = keyed
            .clone()
            .generator(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    match *sum {
                        2 => Generate::Continue,
                        3 => Generate::Return(30),
                        0 => Generate::Break,
                        other => Generate::Yield(other),
                    }
                }),
            )
            .entries()
            .all_ticks()
            .sim_output();
        let stopped = keyed
            .clone()
            .fold_early_stop(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    *sum >= 3
                }),
            )
            .entries()
            .all_ticks()
            .sim_output();
        let numbered = keyed.clone().enumerate().entries().all_ticks().sim_output();
        let limited = keyed.clone().limit(q!(2)).entries().all_ticks().sim_output();
        let none = keyed.clone().limit(q!(0)).entries().all_ticks().sim_output();
        let distinct = keyed.clone().map(q!(|n| n % 2)).unique().entries().all_ticks().sim_output();
        let firsts = keyed.first().entries().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 0), ('a', 1), ('b', 5), ('a', 4)]);
            let seen: Vec<_> = scanned.collect_sorted().await;
            println!("outcome: scanned {seen:?}");
            let seen: Vec<_> = generated.collect_sorted().await;
            println!("outcome: generated {seen:?}");
            let seen: Vec<_> = stopped.collect_sorted().await;
            println!("outcome: stopped {seen:?}");
            let seen: Vec<_> = numbered.collect_sorted().await;
            println!("outcome: numbered {seen:?}");
            let seen: Vec<_> = limited.collect_sorted().await;
            println!("outcome: limited {seen:?}");
            let seen: Vec<_> = none.collect_sorted().await;
            println!("outcome: none {seen:?}");
            let seen: Vec<_> = distinct.collect_sorted().await;
            println!("outcome: distinct {seen:?}");
            let seen: Vec<_> = firsts.collect_sorted().await;
            println!("outcome: firsts {seen:?}");
        });
    }

    #[test]
    fn in_an_atomic_region() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let keyed = pairs.into_keyed().atomic();
        let scanned = keyed
            .clone()
            .scan(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    (n != 0).then_some(*sum)
                }),
            )
            .entries()
            .end_atomic()
            .sim_output();
        let generated = keyed
            .clone()
            .generator(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    match *sum {
                        2 => Generate::Continue,
                        3 => Generate::Return(30),
                        0 => Generate::Break,
                        other => Generate::Yield(other),
                    }
                }),
            )
            .entries()
            .end_atomic()
            .sim_output();
        let stopped = keyed
            .clone()
            .fold_early_stop(
                q!(|| 0),
                q!(|sum, n| {
                    *sum += n;
                    *sum >= 3
                }),
            )
            .entries()
            .end_atomic()
            .sim_output();
        let numbered = keyed.clone().enumerate().entries().end_atomic().sim_output();
        let limited = keyed.clone().limit(q!(2)).entries().end_atomic().sim_output();
        let none = keyed.clone().limit(q!(0)).entries().end_atomic().sim_output();
        let distinct =
            keyed.clone().map(q!(|n| n % 2)).unique().entries().end_atomic().sim_output();
        let firsts = keyed.first().entries().end_atomic().sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 0), ('a', 1), ('b', 5), ('a', 4)]);
            let seen: Vec<_> = scanned.collect_sorted().await;
            println!("outcome: scanned {seen:?}");
            let seen: Vec<_> = generated.collect_sorted().await;
            println!("outcome: generated {seen:?}");
            let seen: Vec<_> = stopped.collect_sorted().await;
            println!("outcome: stopped {seen:?}");
            let seen: Vec<_> = numbered.collect_sorted().await;
            println!("outcome: numbered {seen:?}");
            let seen: Vec<_> = limited.collect_sorted().await;
            println!("outcome: limited {seen:?}");
            let seen: Vec<_> = none.collect_sorted().await;
            println!("outcome: none {seen:?}");
            let seen: Vec<_> = distinct.collect_sorted().await;
            println!("outcome: distinct {seen:?}");
            let seen: Vec<_> = firsts.collect_sorted().await;
            println!("outcome: firsts {seen:?}");
        });
    }
}
