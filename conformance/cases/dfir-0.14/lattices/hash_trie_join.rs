use dfir_rs::lattices::ght::GeneralizedHashTrieNode;
use dfir_rs::lattices::ght::lattice::{DeepJoinLatticeBimorphism, GhtBimorphism};
use dfir_rs::lattices::{GhtType, IsBot, LatticeBimorphism, Merge};
use dfir_rs::lattices::variadics::variadic_collections::VariadicHashSet;
use dfir_rs::lattices::variadics::{var_args, var_expr, var_type};

type Stock = GhtType!(u8, char => u16: VariadicHashSet);
type Row = var_type!(u8, char, u16, u16);
type Nodes = <(Stock, Stock) as DeepJoinLatticeBimorphism<VariadicHashSet<Row>>>::DeepJoinLatticeBimorphism;

fn main() {
    let mut left = Stock::new_from([var_expr!(1, 'a', 10)]);
    println!("{left:?} {}", left.height());
    println!("{}", left.merge(Stock::new_from([var_expr!(1, 'a', 10)])));
    println!("{}", left.merge(Stock::new_from([var_expr!(1, 'a', 11), var_expr!(2, 'b', 20)])));
    println!("{} {}", left.contains(var_expr!(&2, &'b', &20)), left.contains(var_expr!(&2, &'a', &20)));
    let right: Stock = [var_expr!(1, 'a', 7), var_expr!(2, 'c', 8)].into_iter().collect();
    let joined = GhtBimorphism::<Nodes>::default().call(left.clone(), right.clone());
    let mut rows: Vec<_> = joined.recursive_iter().map(|var_args!(k, c, a, b)| (*k, *c, *a, *b)).collect();
    rows.sort();
    println!("{rows:?}");
    let lone = Stock::new_from([var_expr!(2, 'b', 0)]);
    let empty = GhtBimorphism::<Nodes>::default().call(lone, right.clone());
    println!("{empty:?} {} {}", empty.is_bot(), left == right);
}
