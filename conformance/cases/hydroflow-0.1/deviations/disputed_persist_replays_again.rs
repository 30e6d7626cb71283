fn main() {
    let (sender, items) = hydroflow::util::unbounded_channel::<u8>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(items) -> sort() -> persist() -> next_stratum() -> for_each(|n| println!("{n}"));
    };
    for item in [1, 2] {
        sender.send(item).unwrap();
        flow.run_tick();
    }
}
