use hydro_lang::prelude::*;

pub fn never_called<'a>(node: &Process<'a>) {
    node.source_iter(vec![1, 2]);
}
