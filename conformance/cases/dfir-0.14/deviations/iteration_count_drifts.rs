fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        beats = source_iter([()]) -> defer_tick();
        late = source_iter([()]) -> defer_tick() -> defer_tick();
        loop {
            beats -> batch() -> null();
            late -> batch() -> for_each(|()| println!("{}", context.loop_iter_count()));
        };
    };
    flow.run_available();
}
