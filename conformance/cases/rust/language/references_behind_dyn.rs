use std::{error::Error, fmt, rc::Rc, sync::Arc};

#[derive(Debug)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
impl fmt::Display for Loud {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "loud {}", self.0)
    }
}
impl Error for Loud {}

fn fails(error: &Loud) -> Result<(), Box<dyn Error + '_>> {
    Err(error)?
}
fn boxed<'a, T: fmt::Debug + 'a>(value: T) -> Box<dyn fmt::Debug + 'a> {
    Box::new(value)
}
fn shared<'a>(f: impl Fn() + 'a) -> Rc<dyn Fn() + 'a> {
    Rc::new(f)
}
fn hidden<'a>(value: &'a Loud) -> impl fmt::Debug + 'a {
    value
}
fn main() {
    let error = Loud(1);
    println!("-- error");
    {
        let boxed: Box<dyn Error> = Box::new(&error);
        println!("{boxed} {boxed:?} {}", boxed.source().is_none());
    }
    println!("-- question mark");
    println!("{:?}", fails(&error));
    println!("-- arc");
    {
        let shared: Arc<dyn Error> = Arc::new(&error);
        println!("{shared}");
    }
    println!("-- generic");
    println!("{:?} {:?}", boxed(&error), boxed((&error, Loud(2))));
    println!("-- impl Trait");
    println!("{:?}", hidden(&error));
    let held = Loud(3);
    let show = move || println!("{held:?}");
    println!("-- rc");
    {
        let shared: Rc<dyn Fn()> = Rc::new(&show);
        shared.clone()();
    }
    println!("-- generic rc");
    shared(&show)();
    println!("-- end");
}
