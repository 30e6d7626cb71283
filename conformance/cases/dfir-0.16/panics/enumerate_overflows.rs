// The index is a `u8`, and the range behind it overflows as it gives 255.
fn main() {
    for count in [255, 256] {
        let mut flow = dfir_rs::dfir_syntax! {
            source_iter(0..count) -> enumerate() -> for_each(|_: (u8, i32)| ());
        };
        flow.run_available_sync();
        println!("{count} fit");
    }
}
