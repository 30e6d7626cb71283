//! A closure that writes through a handle meets unordered items in every order, and one that reads does not.
#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
    use hydro_lang::prelude::*;
    use hydro_lang::sim_hooks::BatchHook;

    type Local<'a> = Tick<Process<'a>>;
    type Digits<'a> = Stream<u32, Local<'a>, Bounded, NoOrder>;

    /// Runs one tick, on the digits 1 and 2. `build` gives a number, and the digits that it passes on.
    fn one_tick<'a>(is_scripted: bool, build: impl FnOnce(Digits<'a>, &Local<'a>) -> (Singleton<u32, Local<'a>, Bounded>, Digits<'a>)) {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let tick = node.tick();
        let hook: BatchHook<u32> = flow.sim_hook();
        let (input, digits) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let (number, passed) = build(digits.batch(&tick, nondet!(/** the test's */ hook = hook)).weaken_ordering(), &tick);
        let out = number.zip(passed.count()).all_ticks().sim_output();
        let body = async || {
            input.send_many([1, 2]);
            hook.release(2).await;
            println!("outcome: {:?}", out.next().await);
        };
        if is_scripted {
            flow.sim().deterministic(body);
        } else {
            flow.sim().exhaustive(body);
        }
    }

    #[test]
    fn map_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.map(q!(|n| { *seen = *seen * 10 + n; n }, commutative = manual_proof!(/** it is not */)));
            (number, passed)
        });
    }

    #[test]
    fn filter_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.filter(q!(|n| { *seen = *seen * 10 + *n; true }, commutative = manual_proof!(/** it is not */)));
            (number, passed)
        });
    }

    #[test]
    fn filter_map_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.filter_map(q!(|n| { *seen = *seen * 10 + n; Some(n) }, commutative = manual_proof!(/** it is not */)));
            (number, passed)
        });
    }

    #[test]
    fn partition_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.partition(q!(|n| { *seen = *seen * 10 + *n; true }, commutative = manual_proof!(/** it is not */))).0;
            (number, passed)
        });
    }

    #[test]
    fn flat_map_ordered_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.flat_map_ordered(q!(|n| { *seen = *seen * 10 + n; [n] }, commutative = manual_proof!(/** it is not */)));
            (number, passed)
        });
    }

    #[test]
    fn flat_map_unordered_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.flat_map_unordered(q!(|n| { *seen = *seen * 10 + n; [n] }, commutative = manual_proof!(/** it is not */)));
            (number, passed)
        });
    }

    #[test]
    fn flat_map_stream_blocking_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.flat_map_stream_blocking(q!(|n| { *seen = *seen * 10 + n; futures::stream::iter([n]) }, commutative = manual_proof!(/** it is not */)));
            (number, passed)
        });
    }

    #[test]
    fn inspect_writes() {
        one_tick(false, |digits, tick| {
            let number = tick.singleton(q!(0u32));
            let seen = number.by_mut();
            let passed = digits.inspect(q!(|n| *seen = *seen * 10 + *n, commutative = manual_proof!(/** it is not */)));
            (number, passed)
        });
    }

    #[test]
    fn an_optional_is_written_in_every_order() {
        one_tick(false, |digits, tick| {
            let last: Optional<u32, _, _> = tick.none();
            let write = last.by_mut();
            let passed = digits.inspect(q!(|n| *write = Some(*n), commutative = manual_proof!(/** it is not */)));
            (last.unwrap_or(tick.singleton(q!(0u32))), passed)
        });
    }

    #[test]
    fn readers_leave_nothing_to_choose() {
        one_tick(true, |digits, tick| {
            let (one, two, three) = (tick.singleton(q!(1u32)), digits.clone().max(), tick.source_iter(q!([3u32])));
            let (a, b, c) = (one.by_ref(), two.by_ref(), three.by_ref());
            let passed = digits.filter(q!(|n| n + *a + b.unwrap() + c[0] == 8));
            (one, passed)
        });
    }

    #[test]
    fn an_empty_collection_can_be_borrowed_in_a_later_tick() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (input, items) = node.sim_input::<u32, TotalOrder, ExactlyOnce>();
        let batch = items.batch(&node.tick(), nondet!(/** any will do */));
        let odd = batch.clone().filter(q!(|n| n % 2 == 1));
        let list = odd.by_mut();
        batch.for_each(q!(|n| list.push(n * 10)));
        let out = odd.collect_vec().all_ticks().sim_output();
        flow.sim().exhaustive(async || {
            input.send_many([1, 2]);
            println!("outcome: {:?}", out.collect::<Vec<_>>().await);
        });
    }
}
