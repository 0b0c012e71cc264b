import type { Statement } from "../../syntax/tree.js";
import type { Dialect } from "./dialects.js";
import { Declarations, simpleName } from "./scope.js";
import { Budget, ManifestError, type Value } from "./values.js";

const MAX_DEPTH = 400;

/** The state of one evaluation. It has no way to reach anything outside the manifest's text. */
export class Interpreter extends Declarations {
  readonly budget = new Budget();
  /** The first condition or loop that could not be decided, and was taken as false or empty. */
  undecidedPos: number | undefined;
  /** So that a helper named `target` can use `.target` to mean the one that it wraps. */
  readonly running: Statement[] = [];
  private depth = 0;

  constructor(readonly dialect: Dialect) {
    super();
  }

  /** Whether the manifest's library declares the type, so that its members describe the project rather than compute. */
  isDescriptionType(name: string): boolean {
    return this.types.get(name)?.kind === undefined && this.dialect.declares(simpleName(name));
  }

  nested<Result>(work: () => Result): Result {
    this.budget.spend(1);
    if (++this.depth > MAX_DEPTH) throw new ManifestError(`it nests more than ${MAX_DEPTH} evaluations`);
    const result = work();
    this.depth--;
    return result;
  }

  isTrue(value: Value, pos: number): boolean {
    if (typeof value !== "boolean") this.undecidedPos ??= pos;
    return value === true;
  }
}
