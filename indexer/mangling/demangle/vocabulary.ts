/** The codes that the current and the old grammar share, and the standard library's abbreviations. */
import { fail } from "./cursor.js";
import { identifier, type Nominal, SWIFT_MODULE } from "./nodes.js";

const STANDARD_TYPES: Record<string, string> = {
  A: "AutoreleasingUnsafeMutablePointer",
  a: "Array",
  b: "Bool",
  D: "Dictionary",
  d: "Double",
  f: "Float",
  h: "Set",
  I: "DefaultIndices",
  i: "Int",
  J: "Character",
  N: "ClosedRange",
  n: "Range",
  O: "ObjectIdentifier",
  P: "UnsafePointer",
  p: "UnsafeMutablePointer",
  q: "Optional",
  R: "UnsafeBufferPointer",
  r: "UnsafeMutableBufferPointer",
  S: "String",
  s: "Substring",
  u: "UInt",
  V: "UnsafeRawPointer",
  v: "UnsafeMutableRawPointer",
  W: "UnsafeRawBufferPointer",
  w: "UnsafeMutableRawBufferPointer",
  cC: "CheckedContinuation",
  cc: "UnsafeContinuation",
  cE: "CancellationError",
  ce: "UnownedSerialExecutor",
  cG: "TaskGroup",
  cg: "ThrowingTaskGroup",
  cJ: "UnownedJob",
  cM: "MainActor",
  cP: "TaskPriority",
  cS: "AsyncStream",
  cs: "AsyncThrowingStream",
  cT: "Task",
  ct: "UnsafeCurrentTask",
};

const STANDARD_PROTOCOLS: Record<string, string> = {
  B: "BinaryFloatingPoint",
  E: "Encodable",
  e: "Decodable",
  F: "FloatingPoint",
  G: "RandomNumberGenerator",
  H: "Hashable",
  j: "Numeric",
  K: "BidirectionalCollection",
  k: "RandomAccessCollection",
  L: "Comparable",
  l: "Collection",
  M: "MutableCollection",
  m: "RangeReplaceableCollection",
  Q: "Equatable",
  T: "Sequence",
  t: "IteratorProtocol",
  U: "UnsignedInteger",
  X: "RangeExpression",
  x: "Strideable",
  Y: "RawRepresentable",
  y: "StringProtocol",
  Z: "SignedInteger",
  z: "BinaryInteger",
  cA: "Actor",
  cF: "Executor",
  cf: "SerialExecutor",
  ch: "TaskExecutor",
  cI: "AsyncIteratorProtocol",
  ci: "AsyncSequence",
};

export function swiftType(name: string, flavor: Nominal["flavor"] = "other"): Nominal {
  return { kind: "nominal", context: SWIFT_MODULE, name: identifier(name), flavor };
}

/** The type that `S` and this code stand for. */
export function standardType(code: string): Nominal {
  return swiftType(
    STANDARD_TYPES[code] ?? STANDARD_PROTOCOLS[code] ?? fail(),
    code in STANDARD_PROTOCOLS ? "protocol" : code === "cM" ? "class" : "other",
  );
}

export const BUILTIN_TYPES: Record<string, string> = {
  b: "BridgeObject",
  B: "UnsafeValueBuffer",
  c: "RawUnsafeContinuation",
  D: "DefaultActorStorage",
  d: "NonDefaultDistributedActorStorage",
  e: "Executor",
  I: "IntLiteral",
  j: "Job",
  P: "PackIndex",
  O: "UnknownObject",
  o: "NativeObject",
  p: "RawPointer",
  t: "SILToken",
  w: "Word",
};

export const ACCESSORS: Record<string, string> = {
  g: "getter",
  G: "getter",
  s: "setter",
  m: "materializeForSet",
  w: "willset",
  W: "didset",
  r: "read",
  M: "modify",
  x: "modify2",
  y: "read2",
  i: "init",
  au: "unsafeMutableAddressor",
  aO: "owningMutableAddressor",
  ao: "nativeOwningMutableAddressor",
  aP: "nativePinningMutableAddressor",
  lu: "unsafeAddressor",
  lO: "owningAddressor",
  lo: "nativeOwningAddressor",
  lp: "nativePinningAddressor",
};

export const REFERENCE_OWNERSHIPS: Record<string, string> = { o: "unowned ", u: "unowned(unsafe) ", w: "weak " };

export const METATYPE_REPRESENTATIONS: Record<string, string> = { t: "@thin ", T: "@thick ", o: "@objc_metatype " };

export const VALUE_WITNESSES: Record<string, string> = {
  al: "allocateBuffer",
  ca: "assignWithCopy",
  ta: "assignWithTake",
  de: "deallocateBuffer",
  xx: "destroy",
  XX: "destroyBuffer",
  Xx: "destroyArray",
  CP: "initializeBufferWithCopyOfBuffer",
  Cp: "initializeBufferWithCopy",
  cp: "initializeWithCopy",
  TK: "initializeBufferWithTakeOfBuffer",
  Tk: "initializeBufferWithTake",
  tk: "initializeWithTake",
  pr: "projectBuffer",
  xs: "storeExtraInhabitant",
  xg: "getExtraInhabitantIndex",
  Cc: "initializeArrayWithCopy",
  Tt: "initializeArrayWithTakeFrontToBack",
  tT: "initializeArrayWithTakeBackToFront",
  ug: "getEnumTag",
  up: "destructiveProjectEnumData",
  ui: "destructiveInjectEnumTag",
  et: "getEnumTagSinglePayload",
  st: "storeEnumTagSinglePayload",
};
