/** The ways in which a declaration is used with no name of it written. */
import { allProtocols, missingSupertypes } from "../../indexer/semantics/declarations/conformances.js";
import { classChain, rawTypeOf } from "../../indexer/semantics/declarations/inheritance.js";
import { isObjectiveC } from "../../indexer/semantics/declarations/objective-c.js";
import { isStored } from "../../indexer/semantics/declarations/storage.js";
import { defaultedRequirements } from "../../indexer/semantics/declarations/witnesses.js";
import { formalAccess, isFilePrivate } from "../../indexer/semantics/lookup/access.js";
import { nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { type Declared, type Nominal, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import { describe, isUnitTest } from "../../indexer/walk/symbols.js";
import { qualifiedName } from "../../store/names.js";
import { overriddenDeclarations, satisfiedRequirements } from "./overridden.js";

export interface UnseenUse {
  /**
   * `language`: Swift itself uses it. `runtime`: it is found by name as the program runs. `outside`: it overrides or
   * implements something that code outside the project calls. `missing-type`: it may do so, in a type that no known
   * module declares. `unread`: a file that has its name was not read whole.
   */
  cause: "language" | "runtime" | "outside" | "missing-type" | "unread";
  /** A clause to show. */
  reason: string;
}

/** By the attribute of their type. From the language reference, "Attributes". */
const CALLED_BY_ATTRIBUTE: readonly [attribute: string, members: RegExp, reason: string][] = [
  [
    "resultBuilder",
    /^build(Block|PartialBlock|Optional|If|Either|Array|Expression|FinalResult|LimitedAvailability)$/,
    "Swift calls it wherever the result builder applies",
  ],
  ["propertyWrapper", /^(wrappedValue|projectedValue|init|subscript)$/, "Swift uses it for the wrapped properties"],
  ["dynamicCallable", /^dynamicallyCall$/, "Swift calls it where a value of its type is called"],
  ["globalActor", /^shared$/, "Swift uses it for what the global actor isolates"],
  ["main", /^main$/, "the program starts there"],
];

const CALLED_BY_NAME: Readonly<Record<string, string | undefined>> = {
  deinit: "Swift calls it when an instance goes away",
  "~=": "Swift calls it to match patterns",
  appendInterpolation: "Swift calls it for string interpolations",
  appendLiteral: "Swift calls it for string interpolations",
};

const ENTRY_ATTRIBUTES = ["main", "UIApplicationMain", "NSApplicationMain"];
const LINKED_ATTRIBUTES = ["_cdecl", "c", "_silgen_name", "_dynamicReplacement"];
/** They count also where the module is not known to be built for Apple's platforms. */
const OBJECTIVE_C_ATTRIBUTES = ["objc", "IBAction", "IBOutlet", "IBInspectable", "IBSegueAction", "NSManaged"];
const TEST_ATTRIBUTES = ["Test", "Suite"];

export function implicitUsesOf(declared: Declared): UnseenUse[] {
  const entity = declared.kind === "accessor" ? declared.storage : declared;
  const owner = entity.context && nominalOf(entity.context);
  const has = (names: readonly string[]): boolean => names.some((name) => entity.attribute(name));
  const uses: UnseenUse[] = [];
  const add = (cause: UnseenUse["cause"], reason: string | false | undefined): void => {
    if (reason) uses.push({ cause, reason });
  };
  for (const [attribute, members, reason] of CALLED_BY_ATTRIBUTE)
    add("language", owner?.attribute(attribute) && members.test(entity.name) && reason);
  add(
    "language",
    entity.kind === "callable" && Object.hasOwn(CALLED_BY_NAME, entity.name) && CALLED_BY_NAME[entity.name],
  );
  add("language", has(ENTRY_ATTRIBUTES) && "the program starts there");
  add(
    "language",
    entity.name === "init" && isImplicitSuperInit(entity) && "a subclass's initializer may call it implicitly",
  );
  for (const reason of derivedUsesOf(entity)) add("language", reason);
  const isTest = has(TEST_ATTRIBUTES) || isUnitTest(entity);
  add("runtime", isTest && "the test runner finds it");
  add("runtime", has(LINKED_ATTRIBUTES) && "it is linked by name");
  add(
    "runtime",
    !isTest &&
      isSeenByObjectiveC(entity) &&
      "Objective-C sees it, and can reach it by a name that is made as the program runs",
  );
  const bases = basesOf(entity);
  for (const base of bases.filter(({ origin }) => origin !== "swift"))
    add("outside", `${base.module.name} may use it as ${qualifiedName(describe(base))}`);
  const missing = missingSupertypesAround(entity, bases.length > 0).map(({ name }) => name);
  add(
    "missing-type",
    missing.length > 0 &&
      `it may override or implement a member of ${missing.join(" or ")}, which is not known in full`,
  );
  return uses;
}

export function isSeenByObjectiveC(entity: Declared): boolean {
  return isObjectiveC(entity) || OBJECTIVE_C_ATTRIBUTES.some((name) => entity.attribute(name));
}

/** Whether the language looks for a member of this name. */
export function isNameOfLanguage({ name, context }: Declared): boolean {
  const owner = context && nominalOf(context);
  if (!owner) return false;
  const isSought = ([attribute, members]: (typeof CALLED_BY_ATTRIBUTE)[number]): boolean =>
    members.test(name) &&
    (owner.attribute(attribute) !== undefined || (owner.isProtocol && /^(build|main)/.test(name)));
  return (
    CALLED_BY_ATTRIBUTE.some(isSought) ||
    Object.hasOwn(CALLED_BY_NAME, name) ||
    name === "callAsFunction" ||
    name === "CodingKeys"
  );
}

/** Whether the language calls a member with this label. Where the user writes the arguments, any label will do. */
export function isLabelOfLanguage(entity: Declared, label: string | undefined): boolean {
  if (entity.name === "subscript") return label === "dynamicMember" || label === "_enclosingInstance";
  if (entity.name === "init")
    return (label === "wrappedValue" || label === "projectedValue") && isNameOfLanguage(entity);
  return entity.name !== "callAsFunction" && isNameOfLanguage(entity);
}

/** All that a member overrides or implements, directly or not. */
export function basesOf(member: Declared): Declared[] {
  const reached = new Set([member]);
  for (const each of reached) {
    const defaulted = isValueEntity(each) ? defaultedRequirements(each) : [];
    for (const base of [...overriddenDeclarations(each), ...satisfiedRequirements(each), ...defaulted])
      reached.add(base);
  }
  return [...reached].slice(1);
}

/** The supertypes of a member's type that may have a declaration for it which we cannot see. */
export function missingSupertypesAround(member: Declared, hasKnownBase: boolean): readonly Nominal[] {
  if (!member.context || !isValueEntity(member) || isFilePrivate(formalAccess(member))) return [];
  const nominal = nominalOf(member.context);
  const missing = nominal.isMissing ? [nominal] : missingSupertypes(nominal, member.module);
  const isOrphan = member.is(Modifier.Override) && !hasKnownBase;
  return missing.length === 0 && isOrphan ? classChain(nominal).slice(1, 2) : missing;
}

function isImplicitSuperInit(entity: Declared): boolean {
  const owner = entity.context && nominalOf(entity.context);
  const isOpen = owner?.syntax.kind === "class" && !owner.is(Modifier.Final);
  return isOpen && entity.kind === "callable" && entity.parameters.length === 0;
}

/** What the members that the compiler derives for a conformance use. */
function derivedUsesOf(entity: Declared): string[] {
  const owner = entity.context && nominalOf(entity.context);
  if (!owner) return [];
  const conforms = (...names: string[]): boolean =>
    allProtocols(owner, entity.module).some(({ standardName = "" }) => names.includes(standardName));
  const isCase = entity.kind === "callable" && entity.form === "case";
  const isData = isCase || (entity.kind === "variable" && !entity.isStatic && isStored(entity));
  const isCoded = conforms("Encodable", "Decodable", "CodingKey") && (isData || entity.name === "CodingKeys");
  return [
    isCoded && "coding may use it",
    isCase &&
      (rawTypeOf(owner) !== undefined || conforms("CaseIterable")) &&
      "`init(rawValue:)` or `allCases` can give it",
  ].filter((reason) => reason !== false);
}
