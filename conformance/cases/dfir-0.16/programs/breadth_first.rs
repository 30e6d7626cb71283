// Walks a maze one ring of cells a tick.
use dfir_rs::dfir_syntax;

const MAZE: &str = "..#.\n.##.\n....";

fn open(cell: (i32, i32)) -> bool {
    let (Ok(row), Ok(column)) = (usize::try_from(cell.0), usize::try_from(cell.1)) else { return false };
    MAZE.lines().nth(row).and_then(|line| line.as_bytes().get(column)) == Some(&b'.')
}

fn main() {
    let mut flow = dfir_syntax! {
        source_iter([(0, 0)]) -> ring;
        ring = union() -> unique::<'static>() -> tee();
        ring -> flat_map(|(r, c): (i32, i32)| [(r + 1, c), (r - 1, c), (r, c + 1), (r, c - 1)])
            -> filter(|&cell| open(cell))
            -> defer_tick()
            -> ring;
        ring -> sort() -> fold(Vec::new, |cells: &mut Vec<String>, (r, c)| cells.push(format!("{r}:{c}")))
            -> for_each(|cells: Vec<String>| println!("step {}: {}", context.current_tick().0, cells.join(" ")));
    };
    flow.run_available_sync();
    println!("ticks: {}", flow.current_tick().0);
}
