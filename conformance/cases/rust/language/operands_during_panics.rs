use std::fmt::Debug;
use std::panic::{catch_unwind, AssertUnwindSafe};

#[derive(Debug)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) { print!("{} ", self.0); }
}
impl Loud {
    fn next(&self) -> Loud { Loud(self.0 + 1) }
    fn fail(&self) -> Loud { panic!() }
    fn with(self, _: Loud, _: Loud) -> bool { true }
}
impl std::ops::Add for Loud {
    type Output = Loud;
    fn add(self, _: Loud) -> Loud { self }
}
#[derive(Debug)]
struct Three { a: Loud, b: Loud, c: Loud }
struct Row(Loud, Loud, Loud);
fn three(_: Loud, _: Loud, _: Loud) -> bool { true }
fn boxed(_: Loud, _: Loud, _: Loud) -> Box<u8> { Box::new(0) }
fn once(f: impl FnOnce(Loud, Loud) -> bool) -> bool { f(Loud(2).next(), Loud(4).fail()) }
fn early() -> Option<bool> { Some({ three(Loud(1), Loud(2).next(), Loud(4).next().0.checked_sub(9).map(Loud)?) }) }

macro_rules! show {
    ($($body:expr;)*) => {$(
        let _ = catch_unwind(AssertUnwindSafe(|| $body));
        println!();
    )*};
}
macro_rules! everywhere {
    ($($e:expr;)*) => {$(show! {
        $e;
        { $e };
        { $e; };
        { let _kept = $e; };
        ($e, 0);
        match 0 { 0 => $e, _ => $e };
        if true { $e } else { $e };
        match $e { _ => () };
        { return $e; };
    })*};
}
macro_rules! conditions {
    ($e:expr) => {show! {
        if $e {};
        if !$e {};
        while $e {};
        true && $e;
        $e || true;
        match 0 { _ if $e => (), _ => () };
        if let true = $e {};
        assert!($e);
        assert!(true && $e);
        assert_eq!($e, true);
    }};
}

fn main() {
    everywhere! {
        three(Loud(1), Loud(2).next(), Loud(4).fail());
        Loud(1).with(Loud(2).next(), Loud(4).fail());
        (Loud(1), Loud(2).next(), Loud(4).fail());
        [Loud(1), Loud(2).next(), Loud(4).fail()];
        vec![Loud(1), Loud(2).next(), Loud(4).fail()];
        Row(Loud(1), Loud(2).next(), Loud(4).fail());
        Three { b: Loud(1), a: Loud(2).next(), c: Loud(4).fail() };
        Loud(2).next() + Loud(4).fail();
        Loud(2).next()..Loud(4).fail();
    }
    conditions!(three(Loud(1), Loud(2).next(), Loud(4).fail()));
    show! {
        { let kept = Loud(1); once(move |_, _| { drop(kept); true }) };
        { let _: Box<dyn Debug> = { boxed(Loud(1), Loud(2).next(), Loud(4).fail()) }; };
        early();
    }
}
