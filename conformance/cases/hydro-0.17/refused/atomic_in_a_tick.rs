use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Tick<Process<'a>>, Bounded>) {
    items.atomic();
}
