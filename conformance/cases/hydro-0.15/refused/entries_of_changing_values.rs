use hydro_lang::prelude::*;

pub fn never_called<'a>(keyed: KeyedSingleton<char, u32, Process<'a>, Unbounded>) {
    keyed.entries();
}
