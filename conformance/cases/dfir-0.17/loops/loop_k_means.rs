// Moves two centres to the means of their points, round by round. The points are lent to the loop.
use dfir_rs::dfir_syntax;

fn step(centres: [i32; 2], points: &[i32]) -> [i32; 2] {
    let mean = |side: bool| {
        let own: Vec<i32> = points.iter().copied().filter(|p| ((p - centres[0]).abs() <= (p - centres[1]).abs()) == side).collect();
        own.iter().sum::<i32>() / own.len().max(1) as i32
    };
    [mean(true), mean(false)]
}

fn main() {
    let mut flow = dfir_syntax! {
        points = source_iter([1, 2, 4, 9, 20, 22, 40]) -> handoff();
        rounds = initialize() -> map(|()| 0u32) -> singleton();
        guess = source_iter([[1, 2]]);
        loop {
            first = guess -> batch();
            loop {
                first -> batch() -> centres;
                centres = union() -> inspect(|c| println!("{c:?}")) -> filter_map(|old: [i32; 2]| {
                    *#mut rounds += 1;
                    Some(step(old, #points)).filter(|new| *new != old)
                }) -> defer_tick() -> centres;
            };
        };
        rounds -> for_each(|n| println!("settled in {n} rounds"));
    };
    flow.run_tick_sync();
}
