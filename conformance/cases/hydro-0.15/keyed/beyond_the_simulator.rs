// Keyed aggregates outside ticks at which the real simulator stops.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn reduce() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .reduce(q!(|digits, n| *digits = *digits * 10 + n))
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn get_max_key() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .first()
            .get_max_key()
            .snapshot(&tick, nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('b', 3)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn watermark() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
        let (marks_in, marks) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let marking = node.tick();
        let mark = marks.batch(&marking, nondet!(/** test */)).last();
        let out = pairs
            .into_keyed()
            .reduce_watermark(mark, q!(|digits, n| *digits = *digits * 10 + n))
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([(1, 5)]);
            marks_in.send_many([2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn watermark_in_an_atomic_region() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(u32, u32), TotalOrder, ExactlyOnce>();
        let (marks_in, marks) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let mark = marks.batch(&tick, nondet!(/** test */)).first();
        let out = pairs
            .into_keyed()
            .atomic(&tick)
            .reduce_watermark(mark, q!(|digits, n| *digits = *digits * 10 + n))
            .snapshot_atomic(nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([(1, 5)]);
            marks_in.send_many([2, 0]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn key_count_in_an_atomic_region() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let out = pairs
            .into_keyed()
            .atomic(&tick)
            .value_counts()
            .key_count()
            .snapshot_atomic(nondet!(/** test */))
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn end_atomic() {
        let flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let (pairs_in, pairs) = node.sim_input::<(char, u32), TotalOrder, ExactlyOnce>();
        let region = node.tick();
        let out = pairs
            .into_keyed()
            .atomic(&region)
            .value_counts()
            .end_atomic()
            .snapshot(&tick, nondet!(/** test */))
            .entries()
            .sort()
            .collect_vec()
            .all_ticks()
            .sim_output();
        flow.sim().exhaustive(async || {
            pairs_in.send_many([('a', 2), ('a', 1)]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
