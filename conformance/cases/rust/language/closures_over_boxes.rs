use std::mem::ManuallyDrop;

#[derive(Clone, Copy)]
struct Point {
    x: i32,
}

fn main() {
    let mut number = Box::new(1i32);
    let mut bump = || {
        *number += 1;
        *number
    };
    bump();
    bump();
    let mut point = Box::new(Point { x: 1 });
    let mut shift = || {
        point.x += 1;
        let Point { x } = *point;
        (x, *point)
    };
    shift();
    shift();
    let mut kept = ManuallyDrop::new(3i32);
    let mut grow = || {
        *kept += 1;
        kept.abs()
    };
    grow();
    grow();
    let mut flag = Box::new(Some(1));
    let mut step = || {
        if let Some(n) = *flag {
            *flag = Some(n + 1)
        }
    };
    step();
    step();
    let mut n = Box::new(2u8);
    let mut wide = || {
        *n += 1;
        (*n as u32, -(*n as i32), n.pow(2), format!("{n}"), *n == 3)
    };
    wide();
    println!("{:?}", wide());
    println!("{number} {} {} {flag:?} {n}", point.x, *kept);
}
