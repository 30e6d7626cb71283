// What `run_tick` returns when only kept or delayed items move.
fn main() {
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> persist::<'static>() -> tee(); t -> filter(|_: &u32| false) -> u; t -> sort() -> sort() -> u; u = union() -> identity::<u32>() -> filter(|_: &u32| false) -> for_each(|_: u32| ()); };
    println!(
        "0 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> persist::<'static>() -> tee() -> fold::<'tick>(|| 0u32, |a: &mut u32, b: u32| *a = b) -> u; u = union() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "1 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> persist::<'static>() -> fold::<'tick>(|| 0u32, |a: &mut u32, b: u32| *a = b) -> u; u = union() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "2 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> persist::<'static>() -> partition(|_: &u32, [a, b]| a); t[a] -> filter(|_: &u32| true) -> defer_tick_lazy() -> identity::<u32>() -> for_each(|_: u32| ()); t[b] -> unique() -> map(|x: u32| x) -> u; source_iter([2u32]) -> u; u = union() -> for_each(|_: u32| ()); };
    println!(
        "3 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> reduce::<'static>(|a: &mut u32, b: u32| *a = b) -> identity::<u32>() -> tee(); t -> identity::<u32>() -> u; t -> sort() -> u; u = union() -> map(|x: u32| x) -> for_each(|_: u32| ()); };
    println!(
        "4 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> u; u = union() -> defer_tick_lazy() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "5 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> persist::<'static>() -> unique() -> partition(|_: &u32, [a, b]| a); t[a] -> filter(|_: &u32| false) -> persist::<'static>() -> for_each(|_: u32| ()); t[b] -> fold::<'tick>(|| 0u32, |a: &mut u32, b: u32| *a = b) -> u; source_iter([2u32]) -> u; u = union() -> for_each(|_: u32| ()); };
    println!(
        "6 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> fold::<'tick>(|| 0u32, |a: &mut u32, b: u32| *a = b) -> map(|x: u32| x) -> u; u = union() -> identity::<u32>() -> unique() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "7 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> persist::<'static>() -> persist::<'static>() -> u; u = union() -> filter(|_: &u32| false) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "8 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> u; u = union() -> reduce::<'static>(|a: &mut u32, b: u32| *a = b) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "9 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> persist::<'static>() -> u; u = union() -> map(|x: u32| x) -> persist::<'static>() -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "10 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> reduce::<'static>(|a: &mut u32, b: u32| *a = b) -> u; u = union() -> map(|x: u32| x) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "11 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { t = source_iter([1u32]) -> persist::<'static>() -> tee() -> tee(); t -> fold::<'tick>(|| 0u32, |a: &mut u32, b: u32| *a = b) -> u; t -> sort() -> u; u = union() -> defer_tick_lazy() -> for_each(|_: u32| ()); };
    println!(
        "12 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> persist::<'static>() -> reduce::<'static>(|a: &mut u32, b: u32| *a = b) -> tee() -> for_each(|_: u32| ()); };
    println!(
        "13 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> persist::<'static>() -> fold::<'tick>(|| 0u32, |a: &mut u32, b: u32| *a = b) -> reduce::<'static>(|a: &mut u32, b: u32| *a = b) -> for_each(|_: u32| ()); };
    println!(
        "14 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
    let mut f = dfir_rs::dfir_syntax! { source_iter([1u32]) -> persist::<'static>() -> tee() -> u; u = union() -> map(|x: u32| x) -> tee(); u -> for_each(|_: u32| ()); u -> filter(|_: &u32| false) -> defer_tick() -> u; };
    println!(
        "15 {:?}",
        [
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync(),
            f.run_tick_sync()
        ]
    );
}
