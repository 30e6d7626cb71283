/** Turns a program into portable cases. */
import { Unsupported, type Failure } from "../../base/errors.js";
import type { Limits } from "../../base/limits.js";
import type { Source } from "../../base/source.js";
import type { Expected } from "../case.js";
import type { PortableCase } from "./form.js";

/** A `Case` is one. Of `expected`, only the inputs are read. */
export interface Exportable {
  readonly source: Source;
  readonly name?: string;
  readonly dialect?: string;
  readonly expected?: Expected;
}

/** A program gives one case for each flow that it runs. `unfit` says why it gives none, and where. */
export type Exported =
  | { readonly cases: readonly PortableCase[]; readonly unfit?: undefined }
  | { readonly cases?: undefined; readonly unfit: Failure };

export function exportPortable({ source }: Exportable, _limits?: Partial<Limits>): Exported {
  return { unfit: new Unsupported(`${source.name} has no portable form`) };
}
