use hydro_lang::prelude::*;

pub fn never_called<'a>(value: Optional<u32, Process<'a>, Unbounded>) {
    value.sample_eager(nondet!(/** test */));
}
