use std::num::Wrapping;

fn main() {
    for (a, b) in [(100i8, 50i8), (-128, -1), (-7, 2), (7, 0), (0, -128)] {
        println!("{:?}", (a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_div(b)));
        println!("{:?}", (a.checked_rem(b), a.checked_div_euclid(b), a.checked_rem_euclid(b)));
        println!(
            "{:?}",
            (a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b), a.wrapping_neg())
        );
        println!("{:?}", (a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b)));
        println!("{:?}", (a.overflowing_add(b), a.overflowing_mul(b), a.overflowing_neg()));
        println!("{:?}", (a.checked_abs(), a.wrapping_abs(), a.saturating_abs(), a.unsigned_abs()));
        println!(
            "{:?}",
            (a.abs_diff(b), a.signum(), a.is_positive(), a.is_negative(), a.midpoint(b))
        );
        println!("{:?}", (a.checked_pow(2), a.wrapping_pow(201), a.saturating_pow(1001)));
        println!("{:?}", (a.checked_add_unsigned(200), a.checked_ilog2(), a.checked_ilog10()));
        println!("{:?}", (a.min(b), a.max(b), a.clamp(-5, 5), a.cmp(&b)));
    }
    for n in [0u32, 1, 6, 1000, 0x8000_0001] {
        println!("{:?}", (n.count_ones(), n.count_zeros(), n.leading_zeros(), n.trailing_zeros()));
        println!("{:?}", (n.leading_ones(), n.trailing_ones(), n.reverse_bits(), n.swap_bytes()));
        println!(
            "{:?}",
            (n.rotate_left(35), n.rotate_right(3), n.wrapping_shl(33), n.checked_shr(32))
        );
        println!("{:?}", (n.is_power_of_two(), n.checked_next_power_of_two(), n.isqrt()));
        println!("{:?}", (n.div_ceil(4), n.next_multiple_of(7), n.is_multiple_of(3)));
        println!("{:?}", (n.to_be_bytes(), u32::from_be_bytes(n.to_le_bytes())));
        println!("{:?}", (n.checked_add_signed(-2), n.saturating_add_signed(-2), !n));
    }
    let n = -17i64;
    println!("{} {} {} {}", n.abs(), n.pow(3), n.rem_euclid(5), n.div_euclid(-5));
    println!("{} {} {}", 1000u64.ilog10(), 1000u64.ilog2(), 1000u64.ilog(3));
    println!("{} {} {} {}", i128::MIN, usize::MAX, u16::BITS, std::i32::MAX);
    println!("{} {} {}", i64::from(3u32), f64::from(7u8), u8::from(true));
    let wide: u64 = 9u8.into();
    let narrow: Result<u8, _> = 300i32.try_into();
    println!("{wide} {narrow:?} {:?} {}", usize::try_from(4i64), narrow.clone().unwrap_err());
    println!("{} {} {} {}", 300i32 as u8, -1i32 as u64, 3.9f64 as i8, -1e10f64 as i32);
    println!("{} {} {}", f64::NAN as u8, u64::MAX as f32, 'a' as u8 + 1);
    let (x, y) = (&6i32, &4i32);
    println!("{} {} {} {} {}", x + y, x - 1, 2 * y, -x, x << 2u8);
    let mut total = Wrapping(250u8);
    total += Wrapping(10);
    println!("{total} {:?} {}", total * Wrapping(100), total.0);
}
