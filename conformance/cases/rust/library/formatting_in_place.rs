use std::collections::BTreeMap;
use std::fmt::{self, Write};

struct Loud(i32);
impl fmt::Display for Loud {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        print!("<in>");
        f.pad_integral(self.0 >= 0, "0z", &self.0.abs().to_string())?;
        print!("<out {}>", f.sign_minus());
        if self.0 == 13 { Err(fmt::Error) } else { Ok(()) }
    }
}

struct Shape;
impl fmt::Debug for Shape {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Shape")
            .field("bits", &format_args!("{:#x}\n{}", 255, 1))
            .field("parts", &(vec![(1,)], Some(()), Vec::<u8>::new(), 1..3))
            .finish_non_exhaustive()?;
        f.debug_map().key(&1).value(&"a").entries([(2, 'b')]).finish()?;
        f.debug_tuple("T").finish_non_exhaustive()?;
        f.debug_list().entry(&1).finish_non_exhaustive()?;
        f.debug_set().finish_non_exhaustive()?;
        f.debug_struct("S").finish_non_exhaustive()
    }
}

fn main() {
    println!("a {} b {:#08} c {:<-6}|", Loud(1), Loud(-2), Loud(3));
    println!("{:?}\n{:#?}", Shape, BTreeMap::from([("k", [Shape])]));
    let later = format_args!("{}", Loud(4));
    println!("first");
    println!("{later:>9} {later:?} {:?}", format_args!("a{{b").as_str());
    let mut text = String::new();
    println!("{:?} {text}", write!(text, "x{}y", Loud(13)));
    println!("{:?} {text}", fmt::write(&mut text, format_args!("{:*^7.1}", 2.25)));
    println!("{}", fmt::Error);
    println!("last {} never", Loud(13));
}
