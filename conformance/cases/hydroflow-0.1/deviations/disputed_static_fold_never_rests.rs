// run_available stops when no more work comes from outside.
fn main() {
    let mut seen = 0;
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([1]) -> fold(0, |sum, n| sum + n) -> sort() -> for_each(|n| {
            println!("{n}");
            seen += 1;
            if seen == 5 {
                println!("still running");
                std::process::exit(3);
            }
        });
    };
    flow.run_available();
}
