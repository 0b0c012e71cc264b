/** In UTF-16 code units. */
export const MAX_SOURCE_LENGTH = 32 * 1024 * 1024;

/** Expressions, types, blocks and `#if`s inside one another; each counts as one level. */
export const MAX_NESTING = 500;

/** Suffixes of one expression or type, operators of one sequence, and branches of one `else if` chain. */
export const MAX_CHAIN_LENGTH = 10_000;

/** The refusal of a file that is past a stated limit. */
export class SourceLimitError extends Error {
  constructor(
    message: string,
    readonly pos: number,
  ) {
    super(message);
    this.name = "SourceLimitError";
  }
}

export function refuseNesting(pos: number): never {
  throw new SourceLimitError(`code is nested more than ${MAX_NESTING} levels deep`, pos);
}

export function refuseChain(pos: number): never {
  throw new SourceLimitError(`a chain has more than ${MAX_CHAIN_LENGTH} links`, pos);
}
