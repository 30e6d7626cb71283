// A quotient rounds towards zero, and a remainder has the sign of the dividend.
use dfir_rs::dfir_syntax;

fn main() {
    let mut flow = dfir_syntax! {
        source_iter([(7, 2), (-7, 2), (7, -2), (-7, -2), (0, -3), (0, 3), (1, -2), (-6, 3)])
            -> map(|(a, b): (i32, i32)| (a, b, a / b, a % b))
            -> for_each(|x| println!("{x:?}"));
    };
    flow.run_tick_sync();
}
