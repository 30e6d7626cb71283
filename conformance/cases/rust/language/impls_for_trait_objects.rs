macro_rules! show {
 ($($value:expr),*) => {{
 $(print!("{:?} ", $value);)*
 println!();
 }};
}

fn dyn_cmp() {
    use std::cmp::Ordering;
    use std::hash::*;
    trait K {
        fn k(&self) -> i32;
    }
    impl K for i32 {
        fn k(&self) -> i32 {
            -*self
        }
    }
    #[derive(PartialEq, PartialOrd)]
    struct S(i32);
    impl K for S {
        fn k(&self) -> i32 {
            self.0
        }
    }
    impl PartialEq for Box<dyn K> {
        fn eq(&self, o: &Self) -> bool {
            self.k().abs() == o.k().abs()
        }
    }
    impl Eq for Box<dyn K> {}
    impl PartialOrd for Box<dyn K> {
        fn partial_cmp(&self, o: &Self) -> Option<Ordering> {
            Some(self.cmp(o))
        }
    }
    impl Ord for Box<dyn K> {
        fn cmp(&self, o: &Self) -> Ordering {
            self.k().cmp(&o.k())
        }
    }
    impl std::fmt::Display for dyn K {
        fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            write!(f, "K{}", self.k())
        }
    }
    let mut v: Vec<Box<dyn K>> = vec![Box::new(S(1)), Box::new(1), Box::new(2)];
    show!(
        &v[0] == &v[1],
        v[..1] == v[1..2],
        v.contains(&(Box::new(S(2)) as Box<dyn K>))
    );
    v.sort();
    for k in &v {
        print!("{k} {} ", k.to_string());
    }
}

fn dyn_own_debug() {
    use std::fmt::*;
    trait Sh {
        fn a(&self) -> i32;
    }
    #[derive(Debug, PartialEq)]
    struct Q;
    impl Sh for Q {
        fn a(&self) -> i32 {
            1
        }
    }
    impl Debug for dyn Sh {
        fn fmt(&self, f: &mut Formatter) -> Result {
            write!(f, "Sh({})", self.a())
        }
    }
    impl PartialEq for dyn Sh {
        fn eq(&self, _: &Self) -> bool {
            false
        }
    }
    let b: Box<dyn Sh> = Box::new(Q);
    println!("{:?} {:?} {:?} {}", b, vec![&b], Q, &b == &b);
}

fn any_more() {
    use std::any::{Any, TypeId};
    use std::collections::HashMap;
    #[derive(Debug)]
    struct S(i32);
    trait C: Any {
        fn as_any(&self) -> &dyn Any;
    }
    impl C for S {
        fn as_any(&self) -> &dyn Any {
            self
        }
    }
    impl C for u8 {
        fn as_any(&self) -> &dyn Any {
            self
        }
    }
    let v: Vec<Box<dyn C>> = vec![Box::new(S(1)), Box::new(2u8)];
    for c in &v {
        show!(
            c.as_any().downcast_ref::<S>(),
            (&**c as &dyn Any).downcast_ref::<u8>()
        );
    }
    let mut m: HashMap<TypeId, Box<dyn Any + Send>> = HashMap::new();
    m.insert(TypeId::of::<u8>(), Box::new(1u8));
    m.insert(TypeId::of::<S>(), Box::new(S(2)));
    *m.get_mut(&TypeId::of::<u8>())
        .unwrap()
        .downcast_mut::<u8>()
        .unwrap() += 1;
    show!(m[&1u8.type_id()].downcast_ref::<u8>(), m.len());
    let b: Box<dyn Any> = Box::new(1);
    show!(
        (&b as &dyn Any).is::<i32>(),
        (*b).type_id() == TypeId::of::<i32>(),
        b.type_id() == TypeId::of::<i32>(),
        b
    );
}

fn dyn_drop() {
    use std::rc::Rc;
    struct D(i32);
    impl Drop for D {
        fn drop(&mut self) {
            show!(self.0)
        }
    }
    trait T {
        fn t(&self) -> usize {
            0
        }
        fn rc(self: Rc<Self>) -> i32 {
            1
        }
        fn eat(self: Box<Self>) {
            show!("eat")
        }
    }
    impl T for Vec<D> {}
    impl T for (D, u8) {}
    impl T for Option<D> {}
    let a: Box<dyn T> = Box::new(vec![D(1)]);
    let b = Box::new((D(2), 1));
    let b: Box<dyn T> = b;
    show!(a.t(), b.t());
    drop(a);
    b.eat();
    let r: Rc<dyn T> = Rc::new(Some(D(3)));
    let s = r.clone();
    show!(Rc::strong_count(&r), s.rc());
    let w = Rc::downgrade(&r);
    show!(w.upgrade().unwrap().t());
    drop(r);
    let l: &dyn T = &Some(D(4));
    show!(l.t());
    let v = vec![D(5)];
    let k: &dyn T = &v;
    k.t();
    let m: &mut dyn T = &mut Some(D(6));
    show!(m.t());
    let x: Box<dyn std::any::Any> = Box::new(vec![D(7)]);
    let y = x.downcast::<Vec<D>>().unwrap();
    show!(y.len());
    fn o() -> impl T {
        (D(8), 1)
    }
    o().t();
    show!("end");
}

fn main() {
    dyn_cmp();
    dyn_own_debug();
    any_more();
    dyn_drop();
}
