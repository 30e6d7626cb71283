use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Process<'a>, Unbounded>) {
    items.all_ticks();
}
