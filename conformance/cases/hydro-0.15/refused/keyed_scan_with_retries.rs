use hydro_lang::live_collections::stream::{AtLeastOnce, TotalOrder};
use hydro_lang::prelude::*;

pub fn never_called<'a>(
    keyed: KeyedStream<char, u32, Process<'a>, Unbounded, TotalOrder, AtLeastOnce>,
) {
    keyed.scan(q!(|| 0), q!(|_, n| Some(n)));
}
