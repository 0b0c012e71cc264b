/** The first step of ranking: of two solutions, the one that needs fewer of the worst conversions wins. */

/** From the slightest to the gravest. One of a kind outweighs any number of those before it. */
export enum Penalty {
  /** A method that is not applied to an instance, or a member that the compiler would have to derive. */
  LastResort,
  ValueToPointer,
  ValueToAny,
  ValueToOptional,
  CollectionUpcast,
  NonDefaultLiteral,
  FunctionConversion,
  ValueToAnyHashable,
  /** Between `Double` and `CGFloat` (SE-0307). */
  FloatingPointConversion,
  ForcedUnwrap,
  /** `.member` of an optional's payload, where the optional has one of that name too. */
  MemberViaOptional,
  Disfavored,
  /** An overload whose being `async` differs from its context's (SE-0296). */
  AsyncMismatch,
  /** Something unknown was taken to agree with a type. */
  Assumption,
  Unavailable,
  /** A constraint that does not hold. Only recovery accepts one. */
  Failure,
}

/** How often each penalty was paid. Scores are never changed, so that a checkpoint can hold one. */
export type Score = readonly number[];

export const ZERO_SCORE: Score = new Array<number>(Penalty.Failure + 1).fill(0);

export function withPenalty(score: Score, penalty: Penalty, count: number): Score {
  const raised = score.slice();
  raised[penalty] += count;
  return raised;
}

/** Negative where `a` is the better. */
export function compareScores(a: Score, b: Score): number {
  if (a === b) return 0;
  for (let penalty = Penalty.Failure; penalty >= 0; penalty--)
    if (a[penalty] !== b[penalty]) return a[penalty] - b[penalty];
  return 0;
}
