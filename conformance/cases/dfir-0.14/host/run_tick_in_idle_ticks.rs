// What `run_tick` returns when only kept or delayed items move.
fn main() {
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> tee(); t -> filter(|_: &u32| false) -> u; t -> defer_tick() -> map(|x: u32| x) -> u; u = union() -> filter(|_: &u32| false) -> map(|x: u32| x) -> for_each(|_: u32| ()); };
    println!(
        "0 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> u; u = union() -> defer_tick_lazy() -> reduce(|a: &mut u32, b: u32| *a = b) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "1 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> unique::<'static>() -> sort() -> for_each(|_: u32| ()); };
    println!(
        "2 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> partition(|_: &u32, [a, b]| a); t[a] -> filter(|_: &u32| true) -> for_each(|_: u32| ()); t[b] -> u; source_iter([2u32]) -> u; u = union() -> for_each(|_: u32| ()); };
    println!(
        "3 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> defer_tick_lazy() -> u; u = union() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "4 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> filter(|_: &u32| false) -> unique::<'static>() -> tee(); t -> defer_tick() -> u; t -> sort() -> u; u = union() -> map(|x: u32| x) -> filter(|_: &u32| false) -> for_each(|_: u32| ()); };
    println!(
        "5 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> u; u = union() -> map(|x: u32| x) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "6 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> sort() -> sort() -> map(|x: u32| x) -> for_each(|_: u32| ()); };
    println!(
        "7 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> reduce::<'static>(|a: &mut u32, b: u32| *a = b) -> partition(|_: &u32, [a, b]| a); t[a] -> filter(|_: &u32| false) -> reduce::<'static>(|a: &mut u32, b: u32| *a = b) -> sort() -> for_each(|_: u32| ()); t[b] -> defer_tick_lazy() -> filter(|_: &u32| false) -> u; source_iter([2u32]) -> u; u = union() -> for_each(|_: u32| ()); };
    println!(
        "8 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> unique::<'static>() -> u; u = union() -> unique::<'static>() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "9 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> u; u = union() -> defer_tick_lazy() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "10 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> filter(|_: &u32| false) -> u; u = union() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "11 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> u; u = union() -> fold::<'tick>(|| 0u32, |a: &mut u32, b: u32| *a = b) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "12 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> defer_tick() -> u; u = union() -> map(|x: u32| x) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "13 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> filter(|_: &u32| false) -> tee(); t -> persist::<'static>() -> u; t -> unique::<'static>() -> u; u = union() -> unique::<'static>() -> for_each(|_: u32| ()); };
    println!(
        "14 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> sort() -> sort() -> defer_tick_lazy() -> for_each(|_: u32| ()); };
    println!(
        "15 {:?}",
        [f.run_tick(), f.run_tick(), f.run_tick(), f.run_tick()]
    );
}
