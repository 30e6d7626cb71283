#[derive(Debug)]
struct Loud(u32);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn once(f: impl FnOnce()) {
    f();
    println!("called");
}
fn main() {
    {
        println!("-- move");
        let (a, b) = (Loud(1), Loud(2));
        let inner = move || drop(a);
        let outer = move || {
            inner();
            println!("still {}", b.0);
            let _ = &b;
        };
        outer();
        println!("after");
    }
    {
        println!("-- never called");
        let a = Loud(3);
        let inner = move || drop(a);
        {
            let _outer = || inner();
        }
        println!("after");
    }
    {
        println!("-- only borrowed");
        let a = Loud(4);
        let inner = move || println!("{a:?}");
        {
            let outer = || inner();
            outer();
            outer();
        }
        println!("after");
    }
    {
        println!("-- three deep");
        let (a, b, c) = (Loud(5), Loud(6), Loud(7));
        let first = || drop(a);
        let second = move || {
            println!("{b:?}");
            first()
        };
        let third = move || {
            second();
            println!("{c:?}")
        };
        third();
        println!("after");
    }
    {
        println!("-- not reached");
        let a = Loud(8);
        let inner = || drop(a);
        let outer = |calls: bool| {
            if calls {
                inner()
            }
        };
        outer(false);
        println!("after");
    }
    {
        println!("-- boxed");
        let (a, b) = (Loud(9), Loud(10));
        let inner: Box<dyn FnOnce()> = Box::new(move || println!("{a:?}"));
        let outer = move || {
            inner();
            println!("{b:?}")
        };
        outer();
        println!("after");
    }
    {
        println!("-- passed on");
        let (a, b) = (Loud(11), Loud(12));
        let inner = move || println!("{a:?}");
        let outer = move || {
            once(inner);
            println!("{b:?}")
        };
        outer();
        println!("after");
    }
    {
        println!("-- a copy passed on");
        let b = Loud(13);
        let inner = || println!("inner");
        let outer = move || {
            once(inner);
            println!("{b:?}")
        };
        outer();
        outer();
        println!("after");
    }
    {
        println!("-- a string used up");
        let (a, b) = (String::from("a"), Loud(14));
        let inner = || drop(a);
        let outer = move || {
            inner();
            println!("{b:?}")
        };
        outer();
        println!("after");
    }
    {
        println!("-- one that counts");
        let (a, mut n) = (Loud(15), 0);
        let mut inner = move || {
            n += 1;
            println!("{a:?} {n}")
        };
        {
            let mut outer = || inner();
            outer();
        }
        inner();
        println!("after");
    }
    {
        println!("-- a string passed on");
        let (a, b) = (String::from("a"), Loud(16));
        let inner = move || println!("{a}");
        let outer = move || {
            once(inner);
            println!("{b:?}")
        };
        outer();
        println!("after");
    }
}
