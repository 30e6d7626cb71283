// Each adapter and consumer drops what it discards, in Rust's order.
macro_rules! consume {
    ($name:literal, $make:expr) => {{
        println!("== {}", $name);
        check!("next", $make.next());
        check!("nth", $make.nth(2));
        check!("nth far", $make.nth(9));
        check!("count", $make.count());
        check!("last", $make.last());
        check!("fold", $make.fold(0, |n, _| n + 1));
        check!("any", $make.any(|_| false));
        check!("find", $make.find(|_| true));
        check!("position", $make.position(|_| true));
        check!("max", $make.max());
        check!("hint", $make.size_hint());
    }};
}
macro_rules! consume_both {
    ($name:literal, $make:expr) => {{
        consume!($name, $make);
        check!("next_back", $make.next_back());
        check!("nth_back", $make.nth_back(1));
        check!("rfold", $make.rfold(0, |n, _| n + 1));
        check!("rfind", $make.rfind(|_| true));
    }};
}
macro_rules! check {
    ($name:literal, $value:expr) => {{
        print!("{}:", $name);
        let value = $value;
        print!(" = {:?}", value);
        drop(value);
        println!();
    }};
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct D(u32);

impl Drop for D {
    fn drop(&mut self) {
        print!(" -{}", self.0);
    }
}

fn items() -> std::vec::IntoIter<D> {
    vec![D(1), D(2), D(3), D(4), D(5)].into_iter()
}

fn peeked() -> std::iter::Peekable<std::vec::IntoIter<D>> {
    let mut peeking = items().peekable();
    peeking.peek();
    peeking
}

fn main() {
    consume_both!("plain", items());
    consume_both!("map", items().map(|x| x));
    consume_both!("inspect", items().inspect(|_| print!(" look")));
    consume_both!("filter", items().filter(|x| x.0 % 2 == 0));
    consume_both!("filter_map", items().filter_map(|x| (x.0 > 1).then_some(x)));
    consume_both!("enumerate", items().enumerate());
    consume_both!("skip", items().skip(2));
    consume_both!("take", items().take(3));
    consume_both!("step_by", items().step_by(2));
    consume_both!("rev", items().rev());
    consume_both!("fuse", items().fuse());
    consume_both!("chain", items().take(2).chain(items()));
    consume_both!("zip", items().zip(items().skip(3)));
    consume_both!("flat_map", (0..2).flat_map(|_| items().take(2)));
    consume_both!("peeked", peeked());
    consume_both!("by_ref", items().by_ref().map(|x| x));
    consume!(
        "boxed",
        (Box::new(items()) as Box<dyn Iterator<Item = _>>).skip(1)
    );
    consume!("skip_while", items().skip_while(|x| x.0 < 3));
    consume!("take_while", items().take_while(|x| x.0 < 3));
    consume!("map_while", items().map_while(|x| (x.0 < 3).then_some(x)));
    consume!("scan", items().scan(0, |_, x| Some(x)));
    consume!("cycle", items().cycle().take(7));
    check!("collect", items().collect::<Vec<_>>());
    check!("min_by_key", items().min_by_key(|x| x.0 % 3));
    check!("reduce", items().reduce(|a, _| a));
    check!("partition", items().partition::<Vec<_>, _>(|x| x.0 < 3));
    check!("rposition", items().rposition(|x| x.0 == 3));
    check!("is_sorted", items().is_sorted());
    check!("lt", items().lt(items().skip(1)));
    check!("eq", items().eq(items()));
    check!(
        "try_fold",
        items().try_fold(0, |n, x| (x.0 < 3).then_some(n + 1))
    );
    check!(
        "fallible",
        items()
            .map(|x| (x.0 < 3).then_some(x))
            .collect::<Option<Vec<_>>>()
    );
}
