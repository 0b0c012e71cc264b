/**
 * `@Reducer`, of the Composable Architecture. A struct gets the `State`, `Action` and `body` that it lacks. An enum of
 * features gets enums of their states, actions and stores, each with a case for each of its own.
 */
import type { Declaration, NominalDeclaration } from "../../../syntax/tree.js";
import {
  type EnumCase,
  type MacroModel,
  type Site,
  activeMembersOf,
  casesOf,
  exportedAccess,
  from,
  hasAttribute,
  propertyOf,
  quoted,
} from "../model.js";
import { casePathMembers, payloadOf } from "./case-pathable.js";

type ReducerSite = Site<NominalDeclaration>;

export const REDUCER: MacroModel = {
  name: "Reducer",
  modules: ["ComposableArchitecture"],
  conformances: ({ declaration }) => (declaration.kind === "enum" ? ["Reducer", "CaseReducer"] : ["Reducer"]),
  memberAttributes(site, member) {
    if (member.kind !== "enum") return builderFor(site, member);
    const wanted = { State: ["CasePathable", "dynamicMemberLookup"], Action: ["CasePathable"] }[member.name] ?? [];
    const stated = member.inherited.flatMap((type) => (type.kind === "namedType" ? type.name : []));
    const added = wanted.filter((name) => !hasAttribute(member, name) && !stated.includes(name));
    return added.map((name) => `@${name}`).join(" ") || undefined;
  },
  members(site) {
    const written = new Set(activeMembersOf(site.declaration.members).map(nameOf));
    const members = site.declaration.kind === "enum" ? enumMembers(site) : structMembers(site, written);
    return Object.entries(members)
      .flatMap(([name, text]) => (written.has(name) ? [] : text))
      .join("\n");
  },
};

function nameOf(member: Declaration): string | undefined {
  return "name" in member ? member.name : propertyOf(member)?.name;
}

/** `var body: some ReducerOf<Self>` and `some Reducer<State, Action>` are built. */
function builderFor(site: ReducerSite, member: Declaration): string | undefined {
  const property = propertyOf(member);
  const constraint = property?.name === "body" && property.type?.kind === "someType" ? property.type.base : undefined;
  if (constraint?.kind !== "namedType" || !constraint.args || hasAttribute(member, "ReducerBuilder")) return undefined;
  const args = constraint.args.map((arg) => site.text(arg));
  return `@ReducerBuilder<${args.length === 1 ? `${args[0]}.State, ${args[0]}.Action` : args.join(", ")}>`;
}

/** Where there is a `body` or a `reduce`, the two types are inferred from it. */
function structMembers({ declaration }: ReducerSite, written: ReadonlySet<string | undefined>): Record<string, string> {
  if (written.has("body") || written.has("reduce")) return {};
  const access = exportedAccess(declaration);
  return {
    State: `@ObservableState ${access}struct State: Codable, Equatable, Hashable, Sendable { ${access}init() }`,
    Action: `${access}enum Action: Equatable, Hashable, Sendable {}`,
    body: `${access}var body: EmptyReducer<State, Action> { get }`,
  };
}

function enumMembers(site: ReducerSite): Record<string, string> {
  const { declaration } = site;
  const access = exportedAccess(declaration);
  const cases = casesOf(declaration);
  const enumeration = (name: string, head: string, part: keyof Parts, more = ""): string => {
    const elements = cases.map((each) => ({ ...each, own: partsOf(site, each)[part] }));
    const declared = elements.map(({ name, pos, declaration, parameters, own }) => {
      const values = own ?? parameters?.map((parameter) => site.text(parameter)).join(", ");
      return `${from(pos, declaration)} case ${quoted(name)}${values ? `(${values})` : ""}`;
    });
    const paths = elements.map((each) => ({ ...each, payload: each.own ?? payloadOf(site, each) }));
    const lookup = part === "store" ? "" : casePathMembers(name, paths);
    return `${head} {\n${more}\n${declared.join("\n")}\n${lookup}}`;
  };
  const stateBases = ["CaseReducerState", ...requestedConformances(site, "state")].join(", ");
  const actionBases = requestedConformances(site, "action").join(", ");
  return {
    State: enumeration(
      "State",
      `@CasePathable @dynamicMemberLookup @ObservableState ${access}enum State: ${stateBases}`,
      "state",
      `${access}typealias StateReducer = ${quoted(declaration.name)}`,
    ),
    Action: enumeration("Action", `@CasePathable ${access}enum Action${actionBases && `: ${actionBases}`}`, "action"),
    CaseScope: enumeration("CaseScope", `${access}enum CaseScope`, "store"),
    // The real type spells out the scope of every case, which no code names.
    body: `${access}static var body: Reduce<State, Action> { get }`,
    scope: `${access}static func scope(_ store: Store<State, Action>) -> CaseScope`,
  };
}

/** What a case holds in each of the three enums. Undefined where it holds what it was written with. */
interface Parts {
  state?: string;
  action: string;
  store?: string;
}

function partsOf(site: ReducerSite, { parameters, declaration }: EnumCase): Parts {
  const type = parameters?.length === 1 ? parameters[0].type : undefined;
  if (type?.kind !== "namedType" || hasAttribute(declaration, "ReducerCaseIgnored")) return { action: "Swift::Never" };
  const feature = site.text(type);
  if (/^(Alert|ConfirmationDialog)State$/.test(type.name) && type.args) return { action: site.text(type.args[0]) };
  if (hasAttribute(declaration, "ReducerCaseEphemeral")) return { action: `${feature}.Action` };
  return { state: `${feature}.State`, action: `${feature}.Action`, store: `StoreOf<${feature}>` };
}

/** `@Reducer(state: .equatable, .sendable, action: .equatable)` */
function requestedConformances({ attribute }: ReducerSite, wanted: string): string[] {
  let list: string | undefined;
  return (attribute.args ?? []).flatMap(({ label, value }) => {
    list = label ?? list;
    return list === wanted && value.kind === "member" && value.name
      ? value.name[0].toUpperCase() + value.name.slice(1)
      : [];
  });
}
