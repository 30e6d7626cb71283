fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([255]) -> persist::<'static, u8>() -> map(|n| n.wrapping_add(1)) -> next_stratum()
            -> for_each(|x| println!("{x:?}"));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
}
