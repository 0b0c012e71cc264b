/** What one header may cost. Past a limit, the construct is dropped and reported as an error. */

/** Clang's own limit. */
export const MAX_INCLUDE_DEPTH = 200;
/** How often one module may read the same file. */
export const MAX_INCLUSIONS_OF_FILE = 256;
/** The tokens that one use of a macro may produce, with those of the macros that it uses. */
export const MAX_TOKENS_OF_EXPANSION = 200_000;
/** The same for all uses in one module's headers. */
export const MAX_EXPANDED_TOKENS = 5_000_000;
/** The length of a token that `#` or `##` makes. */
export const MAX_TOKEN_LENGTH = 65_536;
/** Of macro arguments, declarators, expressions, and typedefs of typedefs. */
export const MAX_NESTING = 128;

export class LimitError extends Error {}
