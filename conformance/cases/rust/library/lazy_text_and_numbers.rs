use std::num::{NonZeroU8, NonZeroUsize, Saturating, Wrapping};
use std::time::Duration;

macro_rules! show {
    ($($value:expr),* $(,)?) => { $(print!("{:?} ", $value);)* println!(); };
}

fn all<T>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect()
}

fn main() {
    for text in ["", ",", "a,é,,😀,", ",,b"] {
        show!(all(text.split(',').rev()), all(text.rsplit_terminator(',')), all(text.split("")));
        show!(all(text.split_inclusive(',').rev()), all(text.rsplitn(2, ",")), all(text.rsplit("")));
        show!(all(text.rmatch_indices(",,")), text.replacen("", "-", 3), all(text.char_indices().rev()));
    }
    let loud = |c: char| {
        print!("{c}");
        c == ' '
    };
    let mut words = "ab cd ef".split(loud);
    show!(words.next(), words.next_back(), words.clone().count(), words.next(), words.next());
    show!(" x ".trim_matches(loud), all("a\r\n\nb\r".lines().rev()), "\u{301}a'\u{301}\0".escape_debug().to_string());
    let mut text = "a long enough line of text".to_string();
    while text.len() < 60 {
        text.push('é');
    }
    text.pop();
    text[2..6].make_ascii_uppercase();
    show!(text.len(), text, String::from_utf16(&[0xd800]), all(char::decode_utf16([0xd800, 0xd83d, 0xde00, 0xdc00])));
    show!(i8::MIN.overflowing_rem(-1), i8::MIN.wrapping_div_euclid(-1), (-7i8).unbounded_shr(9), 1u8.overflowing_shl(9));
    show!(200u8.carrying_mul(200, 200), 5u8.saturating_sub_signed(-128), 1u8.checked_signed_diff(200), 1u16.to_be());
    show!(Wrapping(200u8) << 9, -Wrapping(1u8), Saturating(200u8) * Saturating(2), NonZeroU8::MIN, NonZeroUsize::new(3));
    show!(0.1f64.mul_add(10.0, -1.0), 0.1f32.mul_add(10.0, -1.0), 0f32.next_down(), 1e-40f32.classify(), -7.038531e-26f32);
    show!(3f64.hypot(4.0), 27f64.cbrt(), 10f64.exp2(), 8f64.log(2.0), 1.5f32.to_be_bytes(), f64::MAX.midpoint(f64::MAX));
    use std::f64::consts::*;
    show!(FRAC_PI_3, FRAC_PI_6, FRAC_1_PI, FRAC_2_PI, FRAC_2_SQRT_PI, LOG2_10, LOG10_2, GOLDEN_RATIO, EULER_GAMMA);
    let time = Duration::new(2, 700_000_000);
    show!(time.mul_f32(3.14), time.div_duration_f32(Duration::from_mins(7)), Duration::try_from_secs_f64(-1.0));
}
