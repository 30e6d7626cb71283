constant!(FIRST = 1);

#[macro_use]
mod shared {
    macro_rules! one { () => { 1 }; }
}

mod tools {
    pub fn double(n: i32) -> i32 { n * 2 }

    #[macro_export]
    macro_rules! doubled { ($e:expr) => { $crate::tools::double($e) }; }
    #[macro_export]
    macro_rules! constant { ($name:ident = $e:expr) => { const $name: i32 = $e; }; }

    macro_rules! one { () => { 11 }; }
    pub(crate) use one as eleven;
}

mod user {
    use crate::tools::eleven;
    pub fn all() -> [i32; 3] { [one!(), eleven!(), crate::doubled!(4)] }
    pub const PLACE: &str = module_path!();
}

#[cfg_attr(all(unix, not(test)), derive(Debug, Clone))]
#[cfg_attr(windows, derive(Missing))]
struct Unit;

#[cfg(windows)]
mod absent;

fn main() {
    println!("{:?} {} {FIRST} {}", user::all(), tools::eleven!(), doubled!(one!()));
    println!("{:?} {} {}", Unit.clone(), cfg!(unix), cfg!(target_os = "windows"));
    println!("{}", user::PLACE.ends_with("::user"));
    macro_rules! vec { ($e:expr) => { $e }; }
    println!("{}", vec![3]);
}
