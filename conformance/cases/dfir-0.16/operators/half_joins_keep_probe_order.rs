use dfir_rs::dfir_pipes::pull::Reduce;

fn main() {
    let (sender, input) = dfir_rs::util::unbounded_channel::<(u32, u32)>();
    let mut flow = dfir_rs::dfir_syntax! {
        rows = source_stream(input) -> tee();
        rows -> [0]lhs;
        rows -> [1]lhs;
        lhs = join_fused_lhs::<'static>(Reduce::new(|sum: &mut u32, n: u32| *sum += n))
            -> for_each(|row| println!("lhs {row:?}"));
        rows -> [0]rhs;
        rows -> [1]rhs;
        rhs = join_fused_rhs::<'static>(Reduce::new(|sum: &mut u32, n: u32| *sum += n))
            -> for_each(|row| println!("rhs {row:?}"));
        rows -> [build]half;
        rows -> [probe]half;
        half = join_multiset_half::<'static>() -> for_each(|row| println!("half {row:?}"));
    };
    for batch in [vec![(1, 1)], vec![(0, 2), (1, 3), (0, 4)]] {
        for row in batch {
            sender.send(row).unwrap();
        }
        flow.run_tick_sync();
    }
}
