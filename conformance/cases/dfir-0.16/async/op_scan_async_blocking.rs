fn main() {
    let (send, numbers) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_rs::dfir_syntax! {
        sums = source_stream(numbers) -> scan_async_blocking::<'static>(|| 0, |sum: &mut u32, n: u32| {
            *sum += n;
            let seen = *sum;
            async move { (seen % 2 == 1).then_some(seen) }
        });
        sums -> for_each(|n| println!("{n}"));
        source_iter([()]) -> persist::<'static>() -> for_each(|()| println!("state {:?}", #sums));
    };
    for batch in [vec![1, 1, 3], vec![], vec![2]] {
        batch.into_iter().for_each(|n| send.send(n).unwrap());
        flow.run_tick_sync();
    }
}
