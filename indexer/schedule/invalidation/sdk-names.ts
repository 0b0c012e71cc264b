import type { Sdk, SdkModule, SdkTarget } from "../../semantics/model/inputs.js";
import type { Declaration, NominalDeclaration, TypeNode } from "../../syntax/tree.js";
import { isOperatorName, keyOf } from "../name-keys.js";
import { fullNameOf } from "../summary.js";

/** What invalidation must know of an SDK module, by the keys of name-keys.ts. */
export interface SdkNames {
  topLevel: Set<number>;
  associatedTypes: Set<number>;
  /** By full name, with the type names that each mentions. */
  requirements: { fullName: number; mentions: number[] }[];
}

const IMPLICIT_IMPORTS = ["Swift", "_Concurrency", "_StringProcessing"];
const known = new WeakMap<SdkModule, SdkNames>();

/** For the modules that these imports can reach. */
export function sdkNamesFor(sdk: Sdk, target: SdkTarget, imports: Iterable<string>): SdkNames[] {
  const names = new Set([...IMPLICIT_IMPORTS, ...imports]);
  const found: SdkNames[] = [];
  for (const name of names) {
    const module = sdk.module(name, target);
    if (!module) continue;
    for (const imported of module.imports) names.add(imported.name);
    for (const overlay of sdk.crossImportOverlays ?? [])
      if (overlay.modules.includes(name) && overlay.modules.every((each) => names.has(each))) names.add(overlay.name);
    if (!known.has(module)) known.set(module, namesOf(module));
    found.push(known.get(module)!);
  }
  return found;
}

function namesOf(module: SdkModule): SdkNames {
  const names: SdkNames = { topLevel: new Set(), associatedTypes: new Set(), requirements: [] };
  for (const name of module.topLevelNames()) {
    names.topLevel.add(keyOf(name));
    // Decoding the thousands of C constants and functions would cost more than the rest of an update.
    if (!/^_*[A-Z]/.test(name) || !/[a-z]/.test(name)) continue;
    for (const declaration of module.topLevel(name))
      if (declaration.kind === "protocol") for (const member of membersOf(declaration)) addRequirement(member, names);
  }
  return names;
}

function membersOf({ members, lazyMembers }: NominalDeclaration): Declaration[] {
  return lazyMembers ? lazyMembers.names.map((_, index) => lazyMembers.at(index)) : members;
}

function addRequirement(member: Declaration, { associatedTypes, requirements }: SdkNames): void {
  if (member.kind === "associatedtype") associatedTypes.add(keyOf(member.name));
  else if (member.kind === "variable") {
    for (const { pattern, type } of member.bindings)
      if (pattern.kind === "binding") requirements.push({ fullName: keyOf(pattern.name), mentions: namesIn(type) });
  } else if (member.kind === "func" || member.kind === "init" || member.kind === "subscript") {
    const { name, parameters, result, effects } = member;
    requirements.push({
      fullName: fullNameOf(name, isOperatorName(name) ? [] : parameters),
      mentions: [result, effects.thrownType, ...parameters.map(({ type }) => type)].flatMap(namesIn),
    });
  }
}

function namesIn(type: TypeNode | undefined): number[] {
  if (!type) return [];
  switch (type.kind) {
    case "placeholderType":
    case "missingType":
      return [];
    case "namedType":
      return [keyOf(type.name), ...[type.base, ...(type.args ?? [])].flatMap(namesIn)];
    case "dictionaryType":
      return [type.key, type.value].flatMap(namesIn);
    case "tupleType":
      return type.elements.flatMap((element) => namesIn(element.type));
    case "functionType":
      return [type.result, ...type.parameters.map((parameter) => parameter.type)].flatMap(namesIn);
    case "compositionType":
      return type.types.flatMap(namesIn);
    default:
      return namesIn(type.base);
  }
}
