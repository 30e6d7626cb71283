macro_rules! show {
 ($($value:expr),*) => {{
 $(print!("{:?} ", $value);)*
 println!();
 }};
}

fn diverge() {
    fn a() -> i32 {
        let _x = (return 1, 2);
    }
    fn b(c: bool) -> i32 {
        let x;
        x = if c { return 1 } else { return 2 };
    }
    fn c() -> i32 {
        Some(return 3);
    }
    fn d() -> i32 {
        if true {
            return 4;
        } else {
            return 5;
        };
    }
    fn e() -> i32 {
        while true {
            return 1;
        }
        loop {}
    }
    fn f() -> u8 {
        'a: {
            if true {
                break 'a 1;
            }
            return 2;
        }
    }
    show!(a(), b(true), c(), d(), e(), f());
    let v: Result<i32, std::convert::Infallible> = Ok(1);
    let Ok(n) = v;
    show!(n);
}

fn destructure_assign() {
    struct P {
        x: i32,
        y: i32,
    }
    struct T(i32, i32);
    let (a, b, c, d, e);
    P { x: a, y: b } = P { x: 1, y: 2 };
    T(c, _) = T(3, 4);
    P { x: d, .. } = P { x: 5, y: 6 };
    [e, ..] = [7, 8];
    show!(a, b, c, d, e);
    let f;
    (f) = 1;
    let (g, h);
    ((g, h)) = (1, 2);
    show!(f, g, h);
}

fn try_op() {
    use std::ops::ControlFlow;
    fn f(x: i32) -> ControlFlow<i32, i32> {
        let y = if x > 0 {
            ControlFlow::Continue(x)
        } else {
            ControlFlow::Break(x)
        }?;
        ControlFlow::Continue(y + 1)
    }
    show!(f(1), f(-1));
}

fn coercions() {
    fn s(x: &str) -> usize {
        x.len()
    }
    let b = Box::new(std::rc::Rc::new("ab".to_string()));
    show!(s(&b));
    let c = true;
    let x = if c { &b[..] } else { "b" }.len();
    show!(x);
    fn one() -> i32 {
        1
    }
    fn two() -> i32 {
        2
    }
    let fs = [one, two, || 3];
    show!(fs.map(|f| f()));
    let l: Box<dyn Fn() -> i32> = loop {
        if c {
            break Box::new(|| 1);
        } else {
            break Box::new(two);
        }
    };
    show!(l());
    let m: &[i32] = 'a: {
        if c {
            break 'a &[1, 2];
        }
        &[1]
    };
    show!(m);
    let o: Option<&[u8]> = Some(b"a");
    show!(o);
    let st = "x".to_string();
    let y = match c {
        true => "a",
        false => &st,
    };
    show!(y);
    let z: Box<dyn std::fmt::Debug> = loop {
        break if c { Box::new(1) } else { Box::new("a") };
    };
    show!(z);
}

fn main() {
    diverge();
    destructure_assign();
    try_op();
    coercions();
}
