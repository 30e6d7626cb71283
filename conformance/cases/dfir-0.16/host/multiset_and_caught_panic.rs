// Compares outputs as multisets, checks without panicking, and catches a flow's panic.
use dfir_rs::util::multiset::HashMultiSet;
use dfir_rs::{dfir_syntax, rassert, rassert_eq};
use std::panic::{catch_unwind, AssertUnwindSafe};

fn main() {
    let mut seen = HashMultiSet::default();
    for n in [2, 1, 2] {
        seen.insert(n);
    }
    println!("{}", seen == HashMultiSet::from_iter([1, 2, 2]));
    println!("{}", seen == HashMultiSet::from_iter([1, 1, 2]));
    println!("{:?}", HashMultiSet::from_iter(["a", "a"]));

    let checks: [Result<(), String>; 3] =
        [rassert!(1 < 2), rassert!(2 < 1), rassert_eq!(1, 2, "got {}", 2)];
    println!("{checks:?}");

    let caught = catch_unwind(|| {
        let mut flow = dfir_syntax! {
            source_iter([1]) -> assert_eq([2]);
        };
        flow.run_available_sync();
    });
    println!("{}", caught.is_err());

    let mut steps = 0;
    let result = catch_unwind(AssertUnwindSafe(|| {
        steps += 1;
        steps * 10
    }));
    println!("{:?} {steps}", result.ok());
}
