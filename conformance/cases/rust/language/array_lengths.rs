// An array's length is part of its type: it picks impls, and const parameters take it.
const SIDES: usize = 3;

#[derive(Debug, Default)]
struct Counts([u8; SIDES]);

struct Ring<const N: usize>([char; N]);

impl<const N: usize> Ring<N> {
    fn new() -> Self {
        Ring(['.'; N])
    }
}

trait Kind {
    fn kind(&self) -> &str {
        "slice"
    }
}
impl Kind for [u8] {}
impl Kind for [u8; 2] {
    fn kind(&self) -> &str {
        "pair"
    }
}

fn doubled_length<T, const N: usize>(_: [T; N]) -> usize {
    2 * N
}

fn main() {
    println!("{:?} {:?}", Counts::default(), Ring::<2>::new().0);
    println!("{} {} {}", [1u8, 2].kind(), [1u8, 2, 3].kind(), doubled_length(*b"abc"));
    let squares: [usize; 4] = std::array::from_fn(|i| i * i);
    println!("{:?} {:?}", <[usize; 2]>::try_from(&squares[1..3]), <[usize; 2]>::try_from(&squares[..]));
    let refused: Result<[i32; 1], _> = vec![1, 2].try_into();
    println!("{refused:?}");
}
