use std::collections::HashMap;
use std::panic::{catch_unwind, AssertUnwindSafe};

#[derive(Clone, PartialEq)]
struct Account { identifier: u32, balance_in_cents: i64, owner: Option<&'static str> }
enum Event { Opened { identifier: u32, initial_balance: i64 }, Moved(u32, u32, i64), Closed }

fn show(check: impl FnOnce()) {
    let payload = catch_unwind(AssertUnwindSafe(check)).unwrap_err();
    println!("{}", payload.downcast_ref::<&str>().unwrap());
}

macro_rules! assert_matches {
    ($value:expr, $shape:pat) => { assert!(matches!($value, $shape)) };
}
macro_rules! assert_close {
    ($a:expr, $b:expr) => { assert!(($a - $b).abs() < 0.000001 && vec![$a, $b].len() == 2) };
}

fn main() {
    let account = Account { identifier: 1, balance_in_cents: 250, owner: None };
    let accounts = vec![account.clone(), account.clone()];
    let balances: HashMap<u32, i64> = HashMap::from([(1, 250)]);
    let event = Event::Moved(1, 2, 30);
    let (measured_temperature, expected_temperature) = (20.5f64, 21.0f64);

    show(|| assert!(account.balance_in_cents > 1000 && account.identifier != 0 && account.owner.is_some() && !accounts.is_empty()));
    show(|| assert!(accounts.iter().filter(|account| account.owner.is_some()).map(|account| account.balance_in_cents).sum::<i64>() > 100));
    show(|| assert!(accounts.iter().all(|account| { let limit: i64 = 1000 * account.identifier as i64; account.balance_in_cents > limit })));
    show(|| assert!(accounts.iter().zip(accounts.iter().skip(1)).all(move |(earlier, later): (&Account, &Account)| -> bool { earlier.identifier < later.identifier })));
    show(|| assert!(account == Account { identifier: 1000000, balance_in_cents: 250000000, owner: Some("somebody else") }));
    show(|| assert!(account == Account { identifier: 1000000, balance_in_cents: 250000000000000, ..account.clone() }));
    show(|| assert!([1000000, 2000000, 3000000, 4000000, 5000000, 6000000, 7000000, 8000000, 9000000, 10000000].contains(&account.identifier)));
    show(|| assert!(vec![1000000, 2000000, 3000000, 4000000, 5000000, 6000000, 7000000, 8000000, 9000000, 10000000].contains(&account.identifier)));
    show(|| assert!(matches!(event, Event::Opened { identifier: 1 | 2 | 3, initial_balance: 100..=100000 } | Event::Closed)));
    show(|| assert!(matches!(
        &event,
        Event::Moved(source_account, target_account, amount) if source_account == target_account && *amount > 0
    )));
    show(|| assert!(matches!(event, Event::Opened {identifier: 1, .. })));
    show(|| assert!(if account.identifier > 0 { false } else { true }));
    show(|| assert!(if let Some(owner) = account.owner { owner.starts_with("a rather long prefix") } else if account.identifier == 7 { true } else { false }));
    show(|| assert!(match event { Event::Closed => true, _ => false }));
    show(|| assert!(match &event {
        Event::Opened { identifier, initial_balance: amount @ 1..=99 } if *identifier > 1000000 && *amount > 50 => true,
        Event::Opened { .. } | Event::Closed => { let mut total = 0; total += account.identifier; total > 1000000000 && total < 2000000000 }
        Event::Moved(_, _, -1) => { true }
        Event::Moved(..) => false,
    }));
    show(|| assert!(balances.get(&account.identifier).copied().unwrap_or_default() as f64 / 100.0 >= expected_temperature * measured_temperature));
    show(|| assert!(format!("{} owes {} — «überfällig»", account.identifier, account.balance_in_cents).contains("a text that it has not")));
    show(|| assert!(accounts.iter().map(|it| (it.identifier, it.balance_in_cents)).collect::<HashMap<u32, i64>>() != balances));
    show(|| assert!((account.identifier, account.balance_in_cents, account.owner, [0u8; 4]) == (2, 250, None, [0; 4])));
    show(|| assert!(accounts.iter().any(|a| accounts.iter().any(|b| accounts.iter().any(|c| a.balance_in_cents + b.balance_in_cents + c.balance_in_cents == 0 || a.identifier + b.identifier + c.identifier == 0)))));
    show(|| assert!(accounts.iter().any(|Account { identifier, balance_in_cents, owner: the_name_of_the_owner }| { print!(""); if *identifier == 0 { return true; } the_name_of_the_owner.is_some() })));
    show(|| assert_matches!(account.owner, Some("a")));
    show(|| assert_matches!(accounts.iter().map(|it| it.balance_in_cents + 1000000).max(), Some(1000000 | 2000000 | 3000000)));
    show(|| assert_close!(measured_temperature * 1.8 + 32.0, expected_temperature * 1.8 + 32.0));
}
