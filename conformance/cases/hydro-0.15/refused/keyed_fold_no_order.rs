use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub fn never_called<'a>(keyed: KeyedStream<char, u32, Process<'a>, Unbounded, NoOrder>) {
    keyed.fold(q!(|| 0), q!(|sum, n| *sum += n));
}
