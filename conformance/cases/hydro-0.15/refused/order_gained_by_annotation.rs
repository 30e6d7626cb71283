use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Process<'a>, Unbounded, NoOrder>) {
    let _: Stream<u32, Process<'a>, Unbounded> = items;
}
