use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeMap, BinaryHeap, HashSet};
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::ops::{Add, AddAssign, Deref, Index, Mul, Neg};
use std::rc::Rc;

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Default)]
struct Point<T> {
    x: T,
    y: T,
}

impl<T: Add<Output = T>> Add for Point<T> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Point { x: self.x + other.x, y: self.y + other.y }
    }
}

impl<T: AddAssign> AddAssign for Point<T> {
    fn add_assign(&mut self, other: Self) {
        self.x += other.x;
        self.y += other.y;
    }
}

impl<T: Neg<Output = T>> Neg for Point<T> {
    type Output = Self;
    fn neg(self) -> Self {
        Point { x: self.x.neg(), y: -self.y }
    }
}

impl<T> From<(T, T)> for Point<T> {
    fn from((x, y): (T, T)) -> Self {
        Point { x, y }
    }
}

fn dot<T: Mul<Output = T> + Add<Output = T> + Copy>(a: Point<T>, b: Point<T>) -> T {
    a.x * b.x + a.y * b.y
}

#[derive(Debug, Clone)]
struct Name(String);

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        self.0.eq_ignore_ascii_case(&other.0)
    }
}
impl Eq for Name {}
impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.to_lowercase().hash(state);
        state.write_u8(0);
    }
}
impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.to_lowercase().cmp(&other.0.to_lowercase())
    }
}
impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
impl Deref for Name {
    type Target = str;
    fn deref(&self) -> &str {
        &self.0
    }
}
impl Index<usize> for Name {
    type Output = u8;
    fn index(&self, i: usize) -> &u8 {
        &self.0.as_bytes()[i]
    }
}

#[derive(Default, Clone)]
struct Id<T> {
    number: u32,
    kind: PhantomData<T>,
}

fn checked(text: &str) -> Result<u8, Box<dyn std::error::Error + Send + Sync>> {
    let wide: i32 = text.trim().parse()?;
    if wide < 0 {
        return Err(format!("{wide} < 0").into());
    }
    Ok(u8::try_from(wide)?)
}

fn main() {
    let mut p: Point<f64> = (1.0, 2.5).into();
    p += -Point::from((0.5, 0.5)) + Point::default();
    println!("{p:?} {} {}", dot(p, p), dot(Point { x: 1, y: 2 }, (3, 4).into()));
    println!("{:?}", p.partial_cmp(&Point { x: f64::NAN, y: 0.0 }));
    let mut names: Vec<Name> = ["b", "A", "a", "C"].iter().map(|s| Name(s.to_string())).collect();
    names.sort();
    println!("{names:?} {} {}", names.iter().collect::<HashSet<_>>().len(), names[0][0]);
    println!("{} {:?}", names[3].len(), names[0].clone().max(names[1].clone()));
    let mut heap = BinaryHeap::from([Reverse((2, "b")), Reverse((1, "z"))]);
    println!("{:?}", heap.pop());
    let id: Id<u8> = Id { number: 4, kind: PhantomData };
    println!("{}", id.clone().number + Id::<bool>::default().number);
    let key: Rc<str> = "key".into();
    let mut map = BTreeMap::new();
    map.insert(key.clone(), Box::<str>::from("value"));
    println!("{:?} {} {}", map.get("key"), &*key == "key", key.to_string() + &key);
    println!("{:?} {:?}", [1, 2][..].to_owned(), ["7", "-1", "256"].map(checked));
    let mut words = String::new();
    for word in ["a", "b"].iter() {
        words += word;
        words = words + &word.to_uppercase();
    }
    let length = words.len() as u64;
    println!("{words} {} {}", length.pow(2).min(10), (length as f64).sqrt().max(1.0));
    println!("{}", [1.5f32, -2.0].iter().map(|x| x.abs()).fold(f32::MIN, f32::max));
    println!(
        "{:?}",
        ["1", "x"]
            .iter()
            .map(|s| s.parse::<i8>())
            .filter_map(Result::ok)
            .map(i64::from)
            .collect::<Vec<_>>()
    );
    println!(
        "{:?}",
        [" a "].into_iter().map(str::trim).map(String::from).map(Some).collect::<Vec<_>>()
    );
}
