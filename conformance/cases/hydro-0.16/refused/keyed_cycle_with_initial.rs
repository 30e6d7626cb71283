use hydro_lang::prelude::*;

pub fn never_called<'a>(tick: &Tick<Process<'a>>, pairs: KeyedStream<u8, u8, Tick<Process<'a>>, Bounded>) {
    let _ = tick.cycle_with_initial(pairs);
}
