use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Process<'a>, Unbounded>, tick: &Tick<Process<'a, u8>>) {
    items.batch(tick, nondet!(/** test */));
}
