/** The module `Builtin`, which is part of the compiler and has no interface. Only its types are known. */
import type { SdkModule } from "../semantics/model/inputs.js";
import { parseSourceFile } from "../syntax/parser.js";
import type { Declaration } from "../syntax/tree.js";

const MANGLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    BridgeObject: "Bb",
    DefaultActorStorage: "BD",
    Executor: "Be",
    IntLiteral: "BI",
    Job: "Bj",
    NativeObject: "Bo",
    NonDefaultDistributedActorStorage: "Bd",
    PackIndex: "BP",
    RawPointer: "Bp",
    RawUnsafeContinuation: "Bc",
    UnsafeValueBuffer: "BB",
    Word: "Bw",
  }),
);

/**
 * Its types are structs with the attribute `@_mangledAs`. The argument for a value generic (SE-0452) is a type too,
 * and is found here by its number.
 */
export class BuiltinModule implements SdkModule {
  readonly name = "Builtin";
  readonly isClang = false;
  readonly imports = [];
  private readonly declared = new Map<string, readonly Declaration[]>();

  topLevel(name: string): readonly Declaration[] {
    if (!this.declared.has(name)) this.declared.set(name, declarationsOf(name));
    return this.declared.get(name)!;
  }

  /** They are not listed: there is one for each width. */
  topLevelNames(): readonly string[] {
    return [];
  }

  extensions(): readonly never[] {
    return [];
  }

  extendedTypeNames(): readonly string[] {
    return [];
  }
}

function declarationsOf(name: string): Declaration[] {
  const mangling = manglingOf(name);
  if (!mangling && name !== "AnyObject") return [];
  const text = mangling
    ? `@_mangledAs(${mangling}) public struct \`${name}\` {}`
    : `public typealias ${name} = Swift.${name}`;
  return parseSourceFile(text, { isActive: () => true }).statements as Declaration[];
}

/** As docs/ABI/Mangling.rst of the Swift repository gives them. */
function manglingOf(name: string): string | undefined {
  const [, sign, digits] = /^(-?)(\d+)$/.exec(name) ?? [];
  if (digits) return `$${sign && "n"}${BigInt(digits) ? BigInt(digits) - 1n : ""}_`;
  const [, count, element] = /^Vec(\d+)x(\w+)$/.exec(name) ?? [];
  if (count) return manglingOf(element)?.concat(`Bv${count}_`);
  const [, kind, bits] = /^(Int|FPIEEE)(\d+)$/.exec(name) ?? [];
  return bits ? `B${kind === "Int" ? "i" : "f"}${bits}_` : MANGLINGS.get(name);
}
