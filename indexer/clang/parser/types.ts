/**
 * Specifiers and declarators (C17 6.7). The types of absent headers are not known, so a name is taken for a type
 * wherever one is still wanted, unless what follows shows it to be a macro.
 */
import { evaluate } from "../constants.js";
import type { Token } from "../preprocessor/lexer.js";
import { looksLikeMacro, parseAttribute, parseTrailingAttributes, skipMacro } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { parseTag } from "./tags.js";
import type { CAttribute, CParameter, CType, FunctionType, Nullability } from "./tree.js";

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const BUILTIN = words(`void char short int long float double signed __signed __signed__ unsigned _Bool _Float16 __fp16
  __int128 __float128 _Complex __complex__`);
const STORAGE = words("typedef extern static inline __inline __inline__ _Noreturn _Thread_local __thread register");
const CONST = words("const __const __const__");
const IGNORED = words(`volatile __volatile __volatile__ restrict __restrict __restrict__ __extension__ __strong __weak
  __unsafe_unretained __autoreleasing __block __kindof __unused __covariant __contravariant`);
const TAG = words("struct union enum");
const NULLABILITY: ReadonlyMap<string, Nullability> = new Map([
  ["_Nonnull", "nonnull"],
  ["__nonnull", "nonnull"],
  ["_Nullable", "nullable"],
  ["__nullable", "nullable"],
  ["_Nullable_result", "nullableResult"],
  ["_Null_unspecified", "unspecified"],
  ["__null_unspecified", "unspecified"],
]);
const UNSUPPORTED: CType = { kind: "unsupported" };

export interface Specifiers {
  type: CType;
  storage: Set<string>;
  attributes: CAttribute[];
}

export interface Declarator {
  name: Token | undefined;
  type: CType;
}

type Qualifiers = Pick<CType, "isConst" | "nullability"> & { isAtomic?: boolean };

function isQualifier(text: string): boolean {
  return CONST.has(text) || IGNORED.has(text) || NULLABILITY.has(text);
}

function parseQualifier(cursor: Cursor, into: Qualifiers, attributes: CAttribute[]): boolean {
  const { text } = cursor.token;
  if (text === "_Atomic" && cursor.peek(1).text !== "(") into.isAtomic = true;
  else if (!isQualifier(text)) return parseAttribute(cursor, attributes);
  if (CONST.has(text)) into.isConst = true;
  if (NULLABILITY.has(text)) into.nullability = NULLABILITY.get(text);
  cursor.next();
  return true;
}

function qualified(type: CType, { isAtomic, ...qualifiers }: Qualifiers): CType {
  return isAtomic ? UNSUPPORTED : { ...type, ...qualifiers };
}

/** Whether the name at hand, before any type, is a macro such as `MYLIB_EXPORT` or `API_AVAILABLE(ios(13))`. */
function isLeadingMacro(cursor: Cursor): boolean {
  const { token, scope } = cursor;
  if (scope.isType(token.text)) return false;
  let distance = 1;
  const skipQualifiers = (): Token => {
    while (isQualifier(cursor.peek(distance).text)) distance++;
    return cursor.peek(distance++);
  };
  const second = skipQualifiers();
  if (BUILTIN.has(second.text) || TAG.has(second.text) || STORAGE.has(second.text) || second.text === "@") return true;
  if (!looksLikeMacro(token) || token.text === "BOOL") return false;
  if (second.kind === "end") return true;
  if (second.text === "(") return distance === 2 && !"*^".includes(cursor.peek(2).text);
  if (second.kind !== "identifier") return false;
  if (scope.isType(second.text) || (second.startsLine && token.startsLine)) return true;
  const third = skipQualifiers();
  if (third.text === "(") return looksLikeMacro(second) || "*^".includes(cursor.peek(distance).text);
  if (third.kind !== "identifier") return third.text === "*" || third.text === "<";
  return !looksLikeMacro(third) || /_(EXPORT|EXTERN|API|INLINE)$/.test(token.text);
}

function builtinType(written: string[]): CType {
  const has = (word: string): boolean => written.some((each) => each.replaceAll("_", "").toLowerCase() === word);
  if (has("complex") || has("int128") || has("float128")) return UNSUPPORTED;
  const longs = written.filter((word) => word === "long").map(() => "long");
  const base = written.find((word) => !/^(int|long|_*(un)?signed_*)$/.test(word));
  const sign = has("unsigned") ? ["unsigned"] : has("signed") && base === "char" ? ["signed"] : [];
  return { kind: "builtin", name: [...sign, ...longs, ...(base ? [base] : longs.length ? [] : ["int"])].join(" ") };
}

/** `<A, B *>`, and any such list after it. */
export function parseTypeArguments(cursor: Cursor): CType[] {
  const args: CType[] = [];
  while (cursor.accept("<")) {
    do args.push(parseTypeName(cursor));
    while (cursor.accept(","));
    cursor.closeAngle();
  }
  return args;
}

/** Undefined if there is no type before an `@` or the end of the file. */
export function parseSpecifiers(cursor: Cursor, attributes: CAttribute[] = []): Specifiers | undefined {
  const storage = new Set<string>();
  const qualifiers: Qualifiers = {};
  const builtins: string[] = [];
  let type: CType | undefined;
  for (;;) {
    if (parseQualifier(cursor, qualifiers, attributes)) continue;
    const { kind, text } = cursor.token;
    if (kind !== "identifier") break;
    if (STORAGE.has(text)) storage.add(cursor.next().text);
    else if (BUILTIN.has(text) && !type) builtins.push(cursor.next().text);
    else if (type || builtins.length > 0) break;
    else if (TAG.has(text)) type = { kind: "tag", tag: cursor.nested(() => parseTag(cursor)) };
    else if (/^(_Atomic|_*typeof_*)$/.test(text)) {
      skipMacro(cursor);
      type = UNSUPPORTED;
    } else if (isLeadingMacro(cursor)) skipMacro(cursor);
    else type = { kind: "named", name: cursor.next().text, args: parseTypeArguments(cursor) };
  }
  if (builtins.length > 0) type = builtinType(builtins);
  return type && { type: qualified(type, qualifiers), storage, attributes };
}

export function requireSpecifiers(cursor: Cursor, attributes?: CAttribute[]): Specifiers {
  return parseSpecifiers(cursor, attributes) ?? cursor.fail("a type");
}

export function parseTypeName(cursor: Cursor, attributes: CAttribute[] = []): CType {
  return cursor.nested(() => {
    const { type } = parseDeclarator(cursor, requireSpecifiers(cursor, attributes).type, attributes);
    parseTrailingAttributes(cursor, attributes);
    return type;
  });
}

export function parseDeclarator(cursor: Cursor, base: CType, attributes: CAttribute[]): Declarator {
  const { name, derive } = parseDerivation(cursor, attributes);
  return { name, type: derive(base) };
}

/** A declarator reads inside out, so it is parsed into a function of the type before it. */
function parseDerivation(cursor: Cursor, attributes: CAttribute[]): { name?: Token; derive(base: CType): CType } {
  const steps: ((type: CType) => CType)[] = [];
  for (;;) {
    if (parseQualifier(cursor, {}, attributes)) continue;
    if (isMacroBeforeName(cursor)) cursor.next();
    if (!cursor.at("*") && !cursor.at("^")) break;
    const kind = cursor.next().text === "*" ? "pointer" : "block";
    const qualifiers: Qualifiers = {};
    while (parseQualifier(cursor, qualifiers, attributes));
    steps.push((to) => qualified({ kind, to }, qualifiers));
    cursor.limit(steps.length);
  }

  let inner: ReturnType<typeof parseDerivation> | undefined;
  let name: Token | undefined;
  if (cursor.token.kind === "identifier") name = cursor.next();
  else if (startsInnerDeclarator(cursor)) {
    cursor.next();
    inner = cursor.nested(() => parseDerivation(cursor, attributes));
    cursor.expect(")");
  }

  const pointerCount = steps.length;
  while (cursor.at("(") || (cursor.at("[") && cursor.peek(1).text !== "[")) {
    steps.splice(pointerCount, 0, cursor.at("(") ? parseParameters(cursor) : parseArraySize(cursor));
    cursor.limit(steps.length);
  }
  if (inner) steps.push(inner.derive);
  return { name: name ?? inner?.name, derive: (base) => steps.reduce((type, step) => step(type), base) };
}

/** As in `int WINAPI f(void)` and `void (CALLBACK *f)(void)`. */
function isMacroBeforeName(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  if (!looksLikeMacro(cursor.token)) return false;
  return next.kind === "identifier" ? !looksLikeMacro(next) && !next.text.startsWith("asm") : /^[*^]$/.test(next.text);
}

function startsInnerDeclarator(cursor: Cursor): boolean {
  if (!cursor.at("(")) return false;
  const [first, second, third] = [cursor.peek(1), cursor.peek(2), cursor.peek(3)];
  if (/^([*^(]|__attribute__)$/.test(first.text)) return true;
  if (first.kind !== "identifier" || BUILTIN.has(first.text) || cursor.scope.isType(first.text)) return false;
  return second.text === "^" || (second.text === ")" && third.text === "(");
}

function parseArraySize(cursor: Cursor): (of: CType) => CType {
  const written = cursor.bracketed();
  const nullability = written.map(({ text }) => NULLABILITY.get(text)).find(Boolean);
  const size = evaluate(written, (name) => cursor.scope.enumerators.get(name));
  // A size that needs `sizeof` or an absent macro still makes a tuple, though not of that length.
  const assumed = written.length > 0 ? 2 : undefined;
  return (of) => ({ kind: "array", of, size: size === undefined ? assumed : Number(size), nullability });
}

function parseParameters(cursor: Cursor): (result: CType) => FunctionType {
  const parameters: CParameter[] = [];
  let isVariadic = false;
  cursor.expect("(");
  if (cursor.at("void") && cursor.peek(1).text === ")") cursor.next();
  while (!cursor.accept(")")) {
    if (parameters.length > 0) cursor.expect(",");
    if (cursor.accept("...")) isVariadic = true;
    else parameters.push(cursor.nested(() => parseParameter(cursor)));
  }
  return (result) => ({ kind: "function", result, parameters, isVariadic });
}

function parseParameter(cursor: Cursor): CParameter {
  const { type, attributes } = requireSpecifiers(cursor);
  const declarator = parseDeclarator(cursor, type, attributes);
  parseTrailingAttributes(cursor, attributes);
  return { ...declarator, attributes };
}
