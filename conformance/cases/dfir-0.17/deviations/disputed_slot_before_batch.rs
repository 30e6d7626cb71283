// In this engine, `singleton` or `optional` before `batch` does not compile.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        item = source_iter([1]) -> optional();
        loop {
            item -> batch() -> for_each(|n| println!("{n}"));
        };
    };
    flow.run_available_sync();
}
