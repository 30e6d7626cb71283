// Static and dynamic dispatch, associated items, operators and conversions.
use std::collections::BTreeMap;
use std::fmt::{self, Debug, Display};
use std::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut, Mul, Neg};

trait Shape {
    const SIDES: u32;
    fn area(&self) -> f64;
    fn describe(&self) -> String {
        format!("{} sides, area {:.1}", Self::SIDES, self.area())
    }
}
struct Square(f64);
struct Triangle {
    base: f64,
    height: f64,
}
impl Shape for Square {
    const SIDES: u32 = 4;
    fn area(&self) -> f64 {
        self.0 * self.0
    }
}
impl Shape for Triangle {
    const SIDES: u32 = 3;
    fn area(&self) -> f64 {
        0.5 * self.base * self.height
    }
    fn describe(&self) -> String {
        "a triangle".into()
    }
}
fn report<S: Shape>(shape: &S) -> String {
    shape.describe()
}

trait Animal: Debug {
    fn name(&self) -> String;
    fn feed(&mut self, amount: u32);
    fn greet(&self) -> String {
        format!("I am {}", self.name())
    }
}
#[derive(Debug)]
struct Dog {
    fed: u32,
}
impl Animal for Dog {
    fn name(&self) -> String {
        "dog".to_string()
    }
    fn feed(&mut self, amount: u32) {
        self.fed += amount
    }
}
impl Animal for u8 {
    fn name(&self) -> String {
        format!("number {self}")
    }
    fn feed(&mut self, amount: u32) {
        *self += amount as u8
    }
    fn greet(&self) -> String {
        "beep".to_owned()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
struct V2<T> {
    x: T,
    y: T,
}
impl<T: Add<Output = T>> Add for V2<T> {
    type Output = Self;
    fn add(self, other: Self) -> Self::Output {
        V2 { x: self.x + other.x, y: self.y + other.y }
    }
}
impl<T: AddAssign> AddAssign for V2<T> {
    fn add_assign(&mut self, other: Self) {
        self.x += other.x;
        self.y += other.y;
    }
}
impl Mul<V2<i32>> for i32 {
    type Output = V2<i32>;
    fn mul(self, v: V2<i32>) -> V2<i32> {
        V2 { x: self * v.x, y: self * v.y }
    }
}
impl Neg for V2<i32> {
    type Output = Self;
    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}
impl<T: Display> Display for V2<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{}, {}>", self.x, self.y)
    }
}
impl<T> From<(T, T)> for V2<T> {
    fn from((x, y): (T, T)) -> Self {
        Self { x, y }
    }
}

struct Grid {
    cells: Vec<u8>,
    width: usize,
}
impl Index<(usize, usize)> for Grid {
    type Output = u8;
    fn index(&self, (r, c): (usize, usize)) -> &u8 {
        &self.cells[r * self.width + c]
    }
}
impl IndexMut<(usize, usize)> for Grid {
    fn index_mut(&mut self, (r, c): (usize, usize)) -> &mut u8 {
        &mut self.cells[r * self.width + c]
    }
}

struct Stack<T>(Vec<T>);
impl<T> Deref for Stack<T> {
    type Target = Vec<T>;
    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}
impl<T> DerefMut for Stack<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}
impl<T> FromIterator<T> for Stack<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut all = Vec::new();
        for item in items {
            all.insert(0, item);
        }
        Stack(all)
    }
}

struct Countdown(u32);
impl Iterator for Countdown {
    type Item = u32;
    fn next(&mut self) -> Option<Self::Item> {
        self.0 = self.0.checked_sub(1)?;
        Some(self.0)
    }
}

trait Monoid {
    fn zero() -> Self;
    fn plus(self, other: Self) -> Self;
}
impl Monoid for u64 {
    fn zero() -> Self {
        0
    }
    fn plus(self, o: Self) -> Self {
        self + o
    }
}
impl Monoid for String {
    fn zero() -> Self {
        String::new()
    }
    fn plus(self, o: Self) -> Self {
        self + &o
    }
}
impl<A: Monoid, B: Monoid> Monoid for (A, B) {
    fn zero() -> Self {
        (A::zero(), B::zero())
    }
    fn plus(self, o: Self) -> Self {
        (self.0.plus(o.0), self.1.plus(o.1))
    }
}
fn total<I>(items: I) -> I::Item
where
    I: IntoIterator,
    I::Item: Monoid,
{
    items.into_iter().fold(<I::Item as Monoid>::zero(), Monoid::plus)
}
fn largest<T: PartialOrd + Copy>(items: &[T]) -> T {
    let mut best = items[0];
    for &item in items {
        if item > best {
            best = item;
        }
    }
    best
}
fn group<K: Ord, V>(items: impl Iterator<Item = V>, key: impl Fn(&V) -> K) -> BTreeMap<K, Vec<V>> {
    let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for item in items {
        groups.entry(key(&item)).or_default().push(item);
    }
    groups
}
fn evens(limit: u32) -> impl Iterator<Item = u32> + Clone {
    (0..limit).filter(|n| n % 2 == 0)
}
fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C {
    move |x| g(f(x))
}
trait Shout {
    fn shout(&self) -> String;
}
impl<T: Display> Shout for T {
    fn shout(&self) -> String {
        self.to_string().to_uppercase()
    }
}

fn main() {
    println!("{} / {}", report(&Square(1.5)), report(&Triangle { base: 2.0, height: 3.0 }));
    let mut zoo: Vec<Box<dyn Animal>> = vec![Box::new(Dog { fed: 0 }), Box::new(7u8)];
    for animal in zoo.iter_mut() {
        animal.feed(2);
    }
    for animal in &zoo {
        println!("{} {:?} {}", animal.greet(), animal, animal.name());
    }

    let mut v: V2<i32> = (1, 2).into();
    v += V2 { x: 5, ..Default::default() };
    println!("{} {:?} {}", v + v, -v, 3 * v);

    let mut grid = Grid { cells: vec![0; 4], width: 2 };
    grid[(1, 0)] += 9;
    println!("{:?} {}", grid.cells, grid[(1, 0)]);

    let mut stack: Stack<_> = Countdown(4).map(|n| n * 10).collect();
    stack.push(1);
    println!("{} {:?} {:?}", stack.len(), *stack, stack.first());
    println!("{:?}", total(vec![(4_000_000_000, "a".to_string()), (2u64, "b".into())]));
    println!("{} {}", largest(&[1.5, 0.2]), largest(&['a', 'z']));
    println!("{:?}", group(evens(10), |n| n % 3));
    let twice = evens(5);
    println!("{:?}", twice.clone().chain(twice).collect::<Vec<_>>());
    println!("{}", compose(|n: u8| n as char, |c| c.to_string() + "!")(104).shout());
    let steps: Vec<(&str, Box<dyn Fn(i64) -> i64>)> =
        vec![("double", Box::new(|n| n * 2)), ("abs", Box::new(i64::abs))];
    for (name, step) in &steps {
        println!("{name} {}", step(-3_000_000_000));
    }
    let mut numbers: Box<dyn Iterator<Item = u32>> = Box::new(Countdown(3));
    println!("{:?} {}", numbers.next(), numbers.sum::<u32>());
}
