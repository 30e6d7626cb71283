use std::fmt::Debug;
use std::rc::Rc;

fn same<T>(value: T) -> T {
    value
}

fn main() {
    let boxed = Box::new(Rc::unwrap_or_clone(Rc::new(None::<isize>))) as Box<dyn Debug>;
    let shown: &dyn Debug = &same(vec![same(1u8)]);
    let bytes: &[u8] = &same([200, 55]);
    let shared: Rc<[u16]> = Rc::new(same([1, 2, 3]));
    println!("{boxed:?} {shown:?} {:?} {shared:?}", bytes[0].checked_add(bytes[1] + 1));
}
