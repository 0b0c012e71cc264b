import { compareVersions, LATEST_COMPILER } from "./compilers.js";
import { isDeclarationAttribute, isLanguageFeature, SWIFT_6_FEATURES } from "./features.js";
import type { Expression, SequenceExpression } from "./tree.js";

/** What `#if` conditions are evaluated against, apart from which modules can be imported. */
export interface BuildConditions {
  /** As `os(...)` spells it: `Linux`, `macOS`, `iOS`. */
  platform: string;
  defines: string[];
  languageMode: 4 | 5 | 6;
  /** As `canonicalCompiler` gives it. The default is `LATEST_COMPILER`. */
  compiler?: string;
  /** The oldest version of the platform that the code runs on, such as `16.6`. The default is the newest. */
  deploymentTarget?: string;
  /** Upcoming and experimental features that are turned on. */
  features: string[];
  /** `-public-module-name`: the module under whose name this one is shown. */
  publicModuleName?: string;
}

/** The last version of each language mode that a later compiler offers. */
const LAST_OF_MODE = { 4: "4.2", 5: "5.10", 6: undefined };
const APPLE_PLATFORMS = new Set(["macOS", "iOS", "tvOS", "watchOS", "visionOS"]);
const PLATFORM_ALIASES: ReadonlyMap<string, string> = new Map([
  ["OSX", "macOS"],
  ["xrOS", "visionOS"],
]);

export function isApplePlatform(platform: string): boolean {
  return APPLE_PLATFORMS.has(platform);
}

/** As the compiler does for a 64-bit device: arm64 for Apple's platforms, and otherwise x86-64. Malformed is false. */
export function evaluateCondition(
  condition: Expression,
  conditions: BuildConditions,
  canImport: (module: string) => boolean,
): boolean {
  const evaluate = (operand: Expression): boolean => evaluateCondition(operand, conditions, canImport);
  switch (condition.kind) {
    case "boolean":
      return condition.value === "true";
    case "name":
      return (
        conditions.defines.includes(condition.name) ||
        (condition.name.startsWith("$") && hasFeature(condition.name.slice(1), conditions))
      );
    case "paren":
      return evaluate(condition.operand);
    case "prefix":
      return condition.operator.name === "!" && !evaluate(condition.operand);
    case "sequence":
      return evaluateSequence(condition, evaluate);
    case "call":
      if (condition.callee.kind !== "name" || condition.args.length === 0) return false;
      if (condition.callee.name === "canImport") return canImport(spell(condition.args[0].value));
      return evaluateTest(condition.callee.name, condition.args[0].value, conditions);
    default:
      return false;
  }
}

/** `&&` binds more tightly than `||`, and neither evaluates more than it must. */
function evaluateSequence(sequence: SequenceExpression, evaluate: (operand: Expression) => boolean): boolean {
  let holds = evaluate(sequence.first);
  for (const step of sequence.rest) {
    if (step.kind !== "operator") return false;
    if (step.operator.name === "&&") holds &&= evaluate(step.operand);
    else if (step.operator.name !== "||") return false;
    else if (holds) return true;
    else holds = evaluate(step.operand);
  }
  return holds;
}

function evaluateTest(test: string, argument: Expression, conditions: BuildConditions): boolean {
  const { platform, compiler = LATEST_COMPILER } = conditions;
  const value = spell(argument);
  switch (test) {
    case "os":
      return (PLATFORM_ALIASES.get(value) ?? value) === platform;
    case "arch":
      return value === (isApplePlatform(platform) ? "arm64" : platform === "WASI" ? "wasm32" : "x86_64");
    case "swift": {
      const last = LAST_OF_MODE[conditions.languageMode];
      return satisfiesVersion(last && compareVersions(last, compiler) < 0 ? last : compiler, argument);
    }
    case "compiler":
      return satisfiesVersion(compiler, argument);
    case "_compiler_version":
      return true;
    case "hasFeature":
      return hasFeature(value, conditions);
    case "hasAttribute":
      return isDeclarationAttribute(value, compiler);
    case "_runtime":
      return value === (isApplePlatform(platform) ? "_ObjC" : "_Native");
    case "_endian":
      return value === "little";
    case "_pointerBitWidth":
      return value === (platform === "WASI" ? "_32" : "_64");
    case "_hasAtomicBitWidth":
      return ["_8", "_16", "_32", "_64", "_128"].includes(value);
    case "_ptrauth":
      return value === "_none";
    default:
      // A device is no `targetEnvironment`: neither a simulator nor Mac Catalyst.
      return false;
  }
}

function hasFeature(name: string, { features, languageMode, compiler = LATEST_COMPILER }: BuildConditions): boolean {
  return (
    isLanguageFeature(name, compiler) || features.includes(name) || (languageMode === 6 && SWIFT_6_FEATURES.has(name))
  );
}

function satisfiesVersion(actual: string, comparison: Expression): boolean {
  if (comparison.kind !== "prefix") return false;
  const difference = compareVersions(actual, spell(comparison.operand));
  return comparison.operator.name === ">=" ? difference >= 0 : comparison.operator.name === "<" && difference < 0;
}

/** The text of a dotted name or version: `5.9.1` is parsed as a member of a number. */
function spell(expression: Expression): string {
  let suffix = "";
  let base: Expression | undefined = expression;
  for (; base?.kind === "member"; base = base.base) suffix = `.${base.name}${suffix}`;
  if (base?.kind === "name") return base.name + suffix;
  return base?.kind === "integer" || base?.kind === "float" ? base.value + suffix : "";
}
