use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Process<'a>, Bounded, NoOrder>, sum: Singleton<u32, Process<'a>, Bounded>) {
    let sum = sum.by_mut();
    items.map(q!(|n| *sum += n));
}
