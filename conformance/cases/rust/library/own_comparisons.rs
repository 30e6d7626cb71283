use std::cmp::*;
#[derive(Debug)]
struct R(i32);
impl Clone for R {
    fn clone(&self) -> R {
        print!("clone ");
        R(self.0)
    }
    fn clone_from(&mut self, o: &R) {
        print!("clone_from ");
        self.0 = o.0
    }
}
impl PartialEq for R {
    fn eq(&self, o: &R) -> bool {
        print!("eq ");
        self.0 == o.0
    }
    fn ne(&self, o: &R) -> bool {
        print!("ne ");
        self.0 != o.0
    }
}
impl Eq for R {}
impl PartialOrd for R {
    fn partial_cmp(&self, o: &R) -> Option<Ordering> {
        print!("pc ");
        self.0.partial_cmp(&o.0)
    }
    fn lt(&self, o: &R) -> bool {
        print!("lt{}{} ", self.0, o.0);
        self.0 < o.0
    }
    fn le(&self, o: &R) -> bool {
        print!("le ");
        self.0 <= o.0
    }
    fn gt(&self, o: &R) -> bool {
        print!("gt ");
        self.0 > o.0
    }
    fn ge(&self, o: &R) -> bool {
        print!("ge ");
        self.0 >= o.0
    }
}
impl Ord for R {
    fn cmp(&self, o: &R) -> Ordering {
        print!("cmp{}{} ", self.0, o.0);
        self.0.cmp(&o.0)
    }
    fn min(self, _: R) -> R {
        print!("min ");
        self
    }
}
#[derive(PartialEq, PartialOrd, Clone)]
struct D(R);
macro_rules! t { ($($e:expr;)*) => { $( println!("{:?}", $e); )* } }
fn main() {
    t! {
    R(1)<R(2); &R(1)>=&R(2); Box::new(R(1))>Box::new(R(2)); R(1)!=R(2); Box::new(R(1))!=Box::new(R(1));
    (R(1),R(2))<(R(1),R(3)); (R(1),R(2))!=(R(1),R(3)); (R(1),R(2))==(R(1),R(3));
    vec![R(1),R(2)]<vec![R(1),R(3)]; vec![R(1),R(2)]==vec![R(1),R(3)]; vec![R(1)]!=vec![R(1)]; [R(1)]==[R(1)]; [R(1)]<=[R(1)];
    Some(R(1))<Some(R(2)); Some(R(1))!=Some(R(2)); D(R(1))<D(R(2)); D(R(1))!=D(R(2)); Reverse(R(1))<Reverse(R(2));
    max(R(1),R(2)); min(R(3),R(2)); R(2).clamp(R(1),R(3)); min_by_key(1,2,|n|R(*n)); max_by_key(1,2,|n|R(*n)); min_by(R(1),R(2),R::cmp); max_by(R(1),R(2),R::cmp); Box::new(R(3)).min(Box::new(R(2)));
    {let mut v=vec![R(1)]; v.clone_from(&vec![R(2),R(3)]); v}; {let mut v=Some(R(1)); v.clone_from(&Some(R(2))); v}; {let mut v=Box::new(R(1)); v.clone_from(&Box::new(R(2))); v};
    {let mut v=[R(1)]; v.clone_from(&[R(2)]); v}; {let mut v=(R(1),); v.clone_from(&(R(2),)); v}; {let mut v=R(1); R(2).clone_into(&mut v); v}; {let mut v:Result<R,R>=Err(R(1)); v.clone_from(&Err(R(2))); v};
    {assert_ne!(R(1),R(2)); assert_eq!(R(1),R(1))};
    }
}
