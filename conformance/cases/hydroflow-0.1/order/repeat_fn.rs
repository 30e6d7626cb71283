// A source gives its items in their order.
fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        repeat_fn(2, {
            let mut n = 0;
            move || {
                n += 1;
                n
            }
        }) -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
