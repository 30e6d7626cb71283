/** What spec/hydro/references.md calls to lend a collection to closures. */
import type { Compound } from "../../datalog/term.js";
import { functions, implement, opaque, type Library } from "../../rust/library.js";
import { withFields, type Callable, type Data, type Value } from "../../rust/runtime/value.js";
import { accessesOf } from "../macros/splice.js";
import { Borrower, Loan } from "../plan/loans.js";
import type { Wire } from "../plan/plan.js";

const loans = new WeakMap<Data, Loan>();

/** As in the real crate, this changes the collection in place, so that its consumer comes last. */
function loanOf(collection: Data, lend: Callable): Loan {
  const running = loans.get(collection);
  if (running) return running;
  const loan = new Loan();
  const [gathered, returned] = (lend(fork(collection), loan) as Compound).args as Wire[];
  loan.open(gathered.step, returned.step);
  (collection.args as Value[])[1] = returned;
  loans.set(collection, loan);
  return loan;
}

function fork(collection: Data): Value {
  loans.delete(collection);
  return withFields(collection, [...collection.args]);
}

export const borrowingPrimitives: Library = [
  opaque("hydro_primitives::Loan"),
  opaque("hydro_primitives::Borrower<T, L, B, U>", { drops: false }),
  implement("Quote<T> for Borrower<T, L, B, U>"),
  functions("hydro_primitives", {
    "borrower<C, H, T, L, B, U>(&C, bool, impl Fn(C, Loan) -> (Wire, Wire), impl Fn(&mut H) -> T) -> Borrower<T, L, B, U>":
      (collection: Data, writes: boolean, lend: Callable, view: Callable) =>
        new Borrower(() => ({ loan: loanOf(collection, lend), writes }), view),
    "start_holding<H>(Loan, H)": ({ held }: Loan, items: Value) => held.set(items),
    "held<H>(Loan) -> &mut H": ({ held }: Loan) => held,
    "fork<C>(&C) -> C": fork,
    "writes_through_handle<Q>(Q) -> bool": (quoted: Value) =>
      accessesOf(quoted).some(({ writes }) => writes),
  }),
];
