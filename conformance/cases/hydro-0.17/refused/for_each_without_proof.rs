use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Process<'a>, Unbounded, NoOrder>) {
    items.for_each(q!(|n| println!("{}", n)));
}
