use dfir_rs::dfir_syntax;

macro_rules! scaled { ($e:expr) => {{ let factor = 10; $e * factor }}; }
macro_rules! pipeline {
    ($items:expr $(=> $op:ident($f:expr))*) => {{
        let label = "out";
        let mut flow = dfir_syntax! {
            items = source_iter($items) $(-> $op($f))*;
            items -> for_each(|n| println!("{label} {n} {}", context.current_tick()));
        };
        flow.run_available_sync();
    }};
}

fn main() {
    let (factor, label) = (2, 1);
    pipeline!(1..4 => map(|n| scaled!(n + factor)) => filter(|n| *n > 30 + label));
}
