use std::f64::consts::{E, PI};

fn main() {
    for x in [2.5f64, -0.5, 3.5, -7.25, 0.0, 1e21, 1.5e-7] {
        println!(
            "{:?}",
            (x.floor(), x.ceil(), x.round(), x.round_ties_even(), x.trunc(), x.fract())
        );
        println!("{:?}", (x.abs(), x.sqrt(), x.recip(), x.signum(), x.powi(3), x.powi(-2)));
        println!("{:?}", (x.min(1.0), x.max(f64::NAN), x.clamp(-1.0, 1.0), x.copysign(-1.0)));
        println!("{:?}", (x.rem_euclid(2.0), x.div_euclid(2.0), x.to_degrees(), x.to_radians()));
        println!("{:?}", (x.is_sign_negative(), x.is_normal(), x.total_cmp(&0.0), x.to_bits()));
        println!("{x} {x:.0} {x:8.2} {x:<+9.1}| {x:08.2} {x:e} {x:.1E}");
        let y = x as f32 / 3.0;
        println!("{y} {y:?} {} {} {} {}", y.powi(5), y.to_degrees(), y.to_radians(), y.to_bits());
    }
    println!("{PI} {E} {:?} {:?} {:?}", f64::EPSILON, f64::MAX, f32::MIN_POSITIVE);
    println!("{} {:?} {:05} {:+}", f64::INFINITY, f32::NEG_INFINITY, f64::NAN, f64::NAN);
    println!("{:?} {}", f64::NAN.partial_cmp(&1.0), f32::from_bits(0x3fc0_0000));
    println!("{} {} {}", f64::NAN.is_nan(), PI.is_finite(), PI.is_infinite());
    println!("{} {} {} {}", 2f64.powf(10.0), 8f64.log2(), 1000f64.log10(), 1f64.exp());
    println!("{} {} {} {}", 2f64.ln(), 1f64.sin(), PI.cos(), 1f64.atan2(1.0));
}
