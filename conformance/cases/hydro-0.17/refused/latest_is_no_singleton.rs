use hydro_lang::prelude::*;

pub fn never_called<'a>(count: Singleton<u32, Tick<Process<'a>>, Bounded>) {
    let _: Singleton<u32, Process<'a>, Unbounded> = count.latest();
}
