// Each adapter and consumer calls the methods of its source that Rust's does.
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

#[derive(Clone)]
struct Loud(std::ops::Range<u32>);

impl Iterator for Loud {
    type Item = u32;
    fn next(&mut self) -> Option<u32> {
        print!(" next");
        self.0.next()
    }
    fn nth(&mut self, n: usize) -> Option<u32> {
        print!(" nth({n})");
        self.0.nth(n)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        print!(" hint");
        self.0.size_hint()
    }
    fn count(self) -> usize {
        print!(" count");
        self.0.count()
    }
    fn last(self) -> Option<u32> {
        print!(" last");
        self.0.last()
    }
    fn fold<B, F: FnMut(B, u32) -> B>(self, start: B, f: F) -> B {
        print!(" fold");
        self.0.fold(start, f)
    }
    fn find<P: FnMut(&u32) -> bool>(&mut self, test: P) -> Option<u32> {
        print!(" find");
        self.0.find(test)
    }
}

impl DoubleEndedIterator for Loud {
    fn next_back(&mut self) -> Option<u32> {
        print!(" back");
        self.0.next_back()
    }
    fn nth_back(&mut self, n: usize) -> Option<u32> {
        print!(" nth_back({n})");
        self.0.nth_back(n)
    }
    fn rfold<B, F: FnMut(B, u32) -> B>(mut self, mut state: B, mut f: F) -> B {
        print!(" rfold");
        while let Some(x) = self.0.next_back() {
            state = f(state, x);
        }
        state
    }
}

impl ExactSizeIterator for Loud {
    fn len(&self) -> usize {
        print!(" len");
        self.0.len()
    }
}

fn items() -> Loud {
    Loud(1..6)
}

fn peeked() -> std::iter::Peekable<Loud> {
    let mut peeking = items().peekable();
    peeking.peek();
    peeking
}

fn main() {
    consume_both!("plain", items());
    consume_both!("map", items().map(|x| x));
    consume_both!("inspect", items().inspect(|_| print!(" look")));
    consume_both!("filter", items().filter(|x| x.clone() % 2 == 0));
    consume_both!(
        "filter_map",
        items().filter_map(|x| (x.clone() > 1).then_some(x))
    );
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
    consume!("skip_while", items().skip_while(|x| x.clone() < 3));
    consume!("take_while", items().take_while(|x| x.clone() < 3));
    consume!(
        "map_while",
        items().map_while(|x| (x.clone() < 3).then_some(x))
    );
    consume!("scan", items().scan(0, |_, x| Some(x)));
    consume!("cycle", items().cycle().take(7));
    check!("collect", items().collect::<Vec<_>>());
    check!(
        "text",
        items()
            .map(|x| char::from(x as u8 + 64))
            .collect::<String>()
    );
    check!("sum", items().sum::<u32>());
    check!("min_by_key", items().min_by_key(|x| x.clone() % 3));
    check!("reduce", items().reduce(|a, _| a));
    check!(
        "partition",
        items().partition::<Vec<_>, _>(|x| x.clone() < 3)
    );
    check!("rposition", items().rposition(|x| x.clone() == 3));
    check!("is_sorted", items().is_sorted());
    check!("lt", items().lt(items().skip(1)));
    check!("eq", items().eq(items()));
    check!(
        "try_fold",
        items().try_fold(0, |n, x| (x.clone() < 3).then_some(n + 1))
    );
    check!(
        "fallible",
        items()
            .map(|x| (x.clone() < 3).then_some(x))
            .collect::<Option<Vec<_>>>()
    );
}
