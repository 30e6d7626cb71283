fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        items = source_iter([1]) -> tee();
        items -> for_each(drop);
        items -> identity() -> for_each(|n| println!("{n}"));
    };
    flow.run_available();
}
