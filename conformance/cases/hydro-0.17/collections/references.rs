// Closures borrow bounded collections, in the order in which the program names them.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;

    #[test]
    fn state_is_changed_in_place() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = sliced! {
            let batch = use::batch(items, nondet!(/** test */));
            let mut total = use::state(|l| l.singleton(q!(0u32)));
            let sum = total.by_mut();
            batch.map(q!(|n| {
                *sum += n;
                *sum
            }))
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2, 3]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn readers_and_writers_take_turns() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = sliced! {
            let batch = use::batch(items, nondet!(/** test */));
            let count = batch.clone().count();
            let (read, write) = (count.by_ref(), count.by_mut());
            let before = batch.clone().map(q!(|_| *read));
            batch.clone().for_each(q!(|n| *write += n as usize));
            let after = batch.map(q!(|_| *read));
            after.chain(before).chain(count.into_stream()).collect_vec().into_stream()
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([10, 20]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn a_clone_sees_only_earlier_writes() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let out = sliced! {
            let batch = use::batch(items, nondet!(/** test */));
            let best = batch.clone().max();
            let untouched = best.clone();
            let write = best.by_mut();
            batch.clone().for_each(q!(|n| *write = write.map(|best| best + n)));
            let between = best.clone();
            batch.for_each(q!(|n| if n == 2 {
                *write = None
            }));
            untouched.zip(between).zip(best.into_singleton()).into_stream()
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn a_writer_meets_every_order() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, NoOrder, ExactlyOnce>();
        let out = sliced! {
            let batch = use::batch(items, nondet!(/** test */));
            let log = batch.location().source_iter(q!([0u32]));
            let write = log.by_mut();
            batch.for_each(q!(|n| write.push(n), commutative = manual_proof!(/** it is not */)));
            log.collect_vec().into_stream()
        }
        .sim_output();
        flow.sim().exhaustive(async || {
            input.send_many_unordered([1, 2]);
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }

    #[test]
    fn borrowed_outside_ticks() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let banned = node.source_iter(q!([2u32, 4]));
        let list = banned.by_ref();
        let (low, high) = node.source_iter(q!(1..6u32)).partition(q!(|n| list.contains(n)));
        let numbered = high.scan(q!(|| 0), q!(|at, n| {
            *at += list.len();
            Some((*at, n))
        }));
        let out = low.map(q!(|n| (0, n))).chain(numbered).sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
        });
    }
}
