use std::cell::{Cell, OnceCell, RefCell};
use std::mem;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, RwLock};

static CALLS: AtomicUsize = AtomicUsize::new(0);

fn main() {
    let cell = Cell::new(1);
    let copy = cell.clone();
    cell.set(cell.get() + 1);
    println!("{:?} {} {} {:?}", copy, cell.replace(5), cell.take(), cell);

    let shared = Rc::new(RefCell::new(vec![1]));
    let alias = Rc::clone(&shared);
    let apart = (*shared).clone();
    alias.borrow_mut().push(2);
    println!("{shared:?} {apart:?} {}", Rc::ptr_eq(&shared, &alias));
    let mut guard = shared.borrow_mut();
    guard[0] = 7;
    println!("{guard:?} {alias:?} {}", alias.try_borrow().is_err());
    drop(guard);
    println!("{}", shared.borrow().len());
    println!("{:?}", shared.take());

    let lock = Arc::new(Mutex::new(0));
    for _ in 0..3 {
        *lock.clone().lock().unwrap() += 2;
        CALLS.fetch_add(1, Ordering::SeqCst);
    }
    let table = RwLock::new(String::new());
    table.write().unwrap().push('x');
    println!("{lock:?} {} {CALLS:?}", table.read().unwrap());
    let flag = AtomicBool::default();
    println!("{:?}", flag.compare_exchange(false, true, Ordering::SeqCst, Ordering::SeqCst));
    println!("{}", flag.load(Ordering::Relaxed));

    let once = OnceCell::new();
    println!("{once:?}");
    println!("{} {:?} {once:?}", once.get_or_init(|| 4), once.set(5));

    let (mut a, mut b) = (Box::new(1), Box::new(2));
    mem::swap(&mut a, &mut b);
    *a += mem::replace(&mut *b, 9);
    println!("{a} {} {b} {}", mem::take(&mut *Box::new(3)), mem::size_of::<u32>());
}
