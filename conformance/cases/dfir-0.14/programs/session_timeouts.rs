// Carries sessions from tick to tick until they have been idle for two.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Session { user: String, idle: u8 }

fn main() {
    let (touch, touches) = unbounded_channel::<&str>();
    let expired = Rc::new(RefCell::new(Vec::new()));
    let log = expired.clone();
    let mut flow = dfir_syntax! {
        source_stream(touches) -> map(|user| (user.to_string(), 0)) -> sessions;
        sessions = union()
            -> reduce_keyed::<'tick>(|least: &mut u8, idle| *least = idle.min(*least))
            -> map(|(user, idle)| Session { user, idle })
            -> sort_by_key(|session| &session.user)
            -> tee();
        sessions -> filter(|s: &Session| s.idle < 2) -> map(|Session { user, idle }| (user, idle + 1)) -> defer_tick_lazy() -> sessions;
        sessions -> filter(|s: &Session| s.idle >= 2) -> for_each(|s: Session| log.borrow_mut().push(s));
    };
    for users in ["ana bo", "ana", "", "cy", "", ""] {
        users.split_whitespace().try_for_each(|user| touch.send(user)).unwrap();
        flow.run_available();
        println!("{:?}", expired.take());
    }
}
