use hydro_lang::live_collections::stream::{AtLeastOnce, TotalOrder};
use hydro_lang::prelude::*;

pub fn never_called<'a>(items: Stream<u32, Process<'a>, Unbounded, TotalOrder, AtLeastOnce>) {
    items.fold(q!(|| 0), q!(|sum, n| *sum += n));
}
