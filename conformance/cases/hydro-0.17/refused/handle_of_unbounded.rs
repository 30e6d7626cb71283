use hydro_lang::prelude::*;

pub fn never_called<'a>(total: Singleton<u32, Process<'a>, Unbounded>) {
    total.by_ref();
}
