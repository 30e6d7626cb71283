use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Process<'a>>, limit: Singleton<u32, Process<'a>, Bounded>) {
    let limit = limit.by_ref();
    items.filter(q!(|n| n < limit));
}
