use std::fmt::{self, Display, Write};
use std::time::Duration;

#[derive(Debug, Default)]
struct Nested {
    unit: (),
    single: (u8,),
    list: Vec<Option<f32>>,
    text: String,
}

struct Money(i64);

impl Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            write!(f, "{:?} {:?} {:?} ", f.width(), f.precision(), f.align())?;
            f.write_char(f.fill())?;
        }
        f.pad(&format!("${}", self.0))
    }
}

impl fmt::Debug for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Money").field("cents", &self.0).finish_non_exhaustive()?;
        f.debug_tuple("Pair").field(&1).field(&"two").finish()?;
        f.debug_list().entries([1, 2].iter()).entry(&3).finish()?;
        f.debug_set().finish()?;
        f.debug_map().entries([(1, 'a')]).entry(&2, &'b').finish()?;
        fmt::Display::fmt(&self.0, f)
    }
}

fn main() {
    println!("{:5}|{:<5}|{:^5}|{:*>+5}|{:05}|{:#06x}|{:#b}|{:o}", 1, 2, 3, 4, -5, 255, 5, 8);
    println!("{:x} {:X} {:02x?} {:e} {:.1e}", -1i8, -2i32, [1, 171], 1200, 1250);
    println!("{:5}|{:>5.2}|{:^6}|{:6}|{:6?}|", "é", "abc", 'x', true, "s");
    println!("{:?} {:?} {:?}", "a\"b'\\\n\0\u{7f}\u{301}é\u{a0}", '\'', '"');
    println!("{:?} {:?} {:?} {:?}", 1..2, 1..=2, ..3, ..);
    let nested = Nested { list: vec![Some(1.0), None], ..Default::default() };
    println!("{nested:?}\n{nested:#?}\n{:5.1?}", nested.list);
    println!("{:>8}|{:-^#9.3}|{}", Money(5), Money(1234), Money(6).to_string());
    println!("{:?}\n{:#?}", Money(7), Some(Money(8)));
    let mut text = String::new();
    write!(text, "{}-{}", 1, 2).unwrap();
    writeln!(&mut text, "!").unwrap();
    text.write_str("end").unwrap();
    println!("{text}");
    let time = Duration::from_millis(1500) + Duration::from_micros(20) * 3;
    println!(
        "{time:?} {time:.2?} {:?} {:?} {:?}",
        time / 1000,
        Duration::ZERO,
        Duration::new(10, 0)
    );
    println!(
        "{} {} {} {}",
        time.as_secs(),
        time.as_millis(),
        time.subsec_micros(),
        time.as_secs_f64()
    );
    println!("{:?} {:?}", time.checked_sub(Duration::from_secs(2)), Duration::from_secs_f64(0.1));
    println!("{:?} {}", [time, time].iter().sum::<Duration>(), time > Duration::from_nanos(5));
}
