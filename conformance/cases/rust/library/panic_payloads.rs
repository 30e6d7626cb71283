use std::any::Any;
use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::panic::{self, AssertUnwindSafe};

#[derive(Debug)]
struct Code(u8);

fn describe(payload: &(dyn Any + Send)) -> String {
    if let Some(text) = payload.downcast_ref::<&str>() {
        format!("&str {text}")
    } else if let Some(text) = payload.downcast_ref::<String>() {
        format!("String {text}")
    } else {
        format!("{:?} {:?}", payload.downcast_ref::<Code>(), payload.downcast_ref::<i32>())
    }
}

macro_rules! show {
    ($($body:expr;)*) => {$(
        let result: std::thread::Result<()> = panic::catch_unwind(AssertUnwindSafe(|| { let _ = $body; }));
        println!("{}", describe(&*result.unwrap_err()));
    )*};
}

fn main() {
    let items = vec![1u8, 2, 255];
    let (n, zero) = (items.len(), items[0] - 1);
    let cell = RefCell::new(0);
    show! {
        panic!();
        panic!("plain {{}}");
        panic!("n is {n}");
        panic!("{}", "alone");
        panic!("a {} and {}", "literal", 1);
        panic!("a {}", 'c');
        panic!("a {:?}", "b");
        panic!("a {:3}", 1);
        panic!("a {b}", b = 1);
        panic!("a {}", format!("b"));
        unreachable!();
        unreachable!("here");
        unreachable!("{}", "here");
        todo!("later");
        unimplemented!("{n}");
        assert!(n > 3);
        assert!(n > 3, "small");
        assert!(n > 3, "{}", "small");
        assert_eq!(n, 4);
        assert_ne!(n, 3, "same");
        items.get(3).unwrap();
        items.get(3).expect("no item");
        "x".parse::<u8>().unwrap();
        items[n];
        &items[1..n + 1];
        &"é"[n - 2..];
        items[2] + 1;
        items[2] / zero;
        items[2] % zero;
        items[2] << items[2];
        items[2].pow(2);
        items[2].wrapping_div(zero);
        items.iter().sum::<u8>();
        items.clone().remove(n);
        items.split_at(4);
        items.chunks(0);
        items.iter().step_by(0);
        HashMap::from([(1, 2)])[&2];
        VecDeque::from([1])[n];
        (cell.borrow(), cell.borrow_mut());
        (cell.borrow_mut(), cell.borrow());
        panic::panic_any(Code(7));
        panic::panic_any(7);
        panic::panic_any("text".to_string());
        panic::resume_unwind(Box::new("again"));
        panic::resume_unwind(Box::new(Code(8)));
        panic::resume_unwind(panic::catch_unwind(|| panic!("inner {n}")).unwrap_err());
    }

    let caught = || panic::catch_unwind(|| -> u8 { panic!("at {n}") });
    println!("{:?}", caught());
    println!("{}", *caught().unwrap_err().downcast::<String>().unwrap());
    let payload = caught().unwrap_err().downcast::<&'static str>().unwrap_err();
    println!("{} {}", payload.is::<String>(), describe(payload.as_ref()));
    // The box itself is what becomes the `dyn Any` here.
    println!("{}", describe(&payload));
    let text = payload.downcast_ref::<&str>().copied().or_else(|| payload.downcast_ref::<String>().map(|s| s.as_str()));
    println!("{text:?}");
}
