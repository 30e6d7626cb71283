// Two nested loops in a row, one of them two deep, whose result comes back in the next tick.
use dfir_rs::dfir_syntax;

fn main() {
    let mut flow = dfir_syntax! {
        source_iter([3u32]) -> seeds;
        seeds = union();
        loop {
            given = seeds -> batch();
            loop {
                given -> batch() -> row;
                row = union() -> tee();
                loop {
                    row -> batch() -> cell;
                    cell = union() -> tee();
                    cell -> filter_map(|n: u32| n.checked_sub(2)) -> defer_tick() -> cell;
                };
                cells = cell -> all_iterations() -> tee();
                cells -> filter(|&n| n > 1) -> map(|n| n - 1) -> sort() -> defer_tick() -> row;
            };
            total = cells -> all_iterations() -> fold(|| 0, |sum: &mut u32, n| *sum += n);
            loop {
                total -> batch() -> halved;
                halved = union() -> tee();
                halved -> filter(|&n: &u32| n > 2) -> map(|n| n / 2) -> defer_tick() -> halved;
            };
            halves = halved -> all_iterations() -> fold(Vec::new, Vec::push);
        };
        halves -> all_iterations()
            -> inspect(|all: &Vec<u32>| println!("{} {all:?}", context.current_tick()))
            -> filter(|all| all.len() > 1)
            -> map(|all| all.len() as u32 - 1)
            -> defer_tick()
            -> seeds;
    };
    flow.run_available_sync();
    println!("next is {}", flow.current_tick());
}
