// Each kind of `use`, a tuple as the block's value, and `yield_atomic`.
use hydro_lang::prelude::*;

#[cfg(test)]
mod tests {
    use hydro_lang::live_collections::sliced::yield_atomic;
    use hydro_lang::live_collections::stream::TotalOrder;
    use hydro_lang::prelude::*;

    #[test]
    fn state_null_holds_the_last_batch() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (numbers_in, numbers) = node.sim_input::<u32, _, _>();
        let (sizes, earlier) = sliced! {
            let numbers = use(numbers, nondet!(/** every batching is shown */));
            let mut last = use::state_null::<Stream<u32, Tick<_>, Bounded, TotalOrder>>();

            let earlier = last.collect_vec().into_stream();
            last = numbers.clone();
            (numbers.count().into_stream(), earlier)
        };
        let (sizes, earlier) = (sizes.sim_output(), earlier.sim_output());

        flow.sim().exhaustive(async || {
            numbers_in.send_many([1, 2, 3]);
            let all: (Vec<_>, Vec<_>) = (sizes.collect().await, earlier.collect().await);
            println!("outcome: {:?}", all);
        });
    }

    #[test]
    fn yielded_atomically_and_used_again() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let (writes_in, writes) = node.sim_input::<u32, _, _>();
        let (reads_in, reads) = node.sim_input::<(), _, _>();
        let doubled = sliced! {
            let batch = use(writes, nondet!(/** only the sum is read */));
            yield_atomic(batch.map(q!(|n| n * 2)))
        };
        let sum = doubled.clone().fold(q!(|| 0), q!(|sum, n| *sum += n));
        let acks = doubled.end_atomic().sim_output();
        let answers = sliced! {
            let reads = use(reads, nondet!(/** reads are independent */));
            let sum = use::atomic(sum, nondet!(/** holds every acknowledged write */));
            reads.cross_singleton(sum).map(q!(|(_, sum)| sum))
        }
        .sim_output();

        flow.sim().exhaustive(async || {
            writes_in.send_many([1, 2]);
            acks.next().await;
            reads_in.send(());
            println!("outcome: {:?}", answers.next().await);
        });
    }
}
