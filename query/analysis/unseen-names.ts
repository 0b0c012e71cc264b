/** The questions that tell a name which is absent from one which we only cannot see. */
import type { Declared, Nominal } from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { classChain, contextsOf, nominalsNamedBy } from "./front-end.js";
import type { Node } from "../../indexer/syntax/children.js";

export { typeWitness } from "../../indexer/semantics/declarations/associated-types.js";
export { missingSupertypes } from "../../indexer/semantics/declarations/conformances.js";
export { couldWitness } from "../../indexer/semantics/declarations/witnesses.js";
export { protocolRequirements } from "../../indexer/semantics/generics/signature-builder.js";
export { labelsCouldMatch } from "../../indexer/semantics/inference/relate/arguments.js";
export { isUnavailableIn } from "../../indexer/semantics/lookup/availability.js";
export { lookupMember, mayHaveUnknownMembers, memberSources } from "../../indexer/semantics/lookup/member-lookup.js";
export { mayHaveMacroMember } from "../../indexer/semantics/macros/stated-names.js";
export { typeMemberOf } from "../../indexer/semantics/lookup/type-lookup.js";

/** Whether the type, or one of its members, has an attribute that names no type. A missing module's macro may add anything. */
export function bearsMacro(nominal: Nominal, module: Module): boolean {
  const bears = (node: Node, scope: Scope): boolean =>
    node.kind === "macroDeclaration" ||
    (node.kind === "ifConfig" && node.clauses.some(({ items }) => items.some((item: Node) => bears(item, scope)))) ||
    ("attributes" in node &&
      node.attributes.some(({ type }) => type && nominalsNamedBy(type, scope).some(({ isMissing }) => isMissing)));
  return classChain(nominal)
    .flatMap((each) => contextsOf(each, module))
    .some(
      ({ origin, syntax, scope }) =>
        origin === "swift" && [syntax, ...syntax.members].some((node) => bears(node, scope)),
    );
}

/** Whether a macro of the project states that it declares such a name beside its use (SE-0389, SE-0397). */
export function mayMacroDeclare(name: string, viewer: Module): boolean {
  const states = (entity: Declared): boolean =>
    entity.kind === "callable" &&
    entity.form === "macro" &&
    entity.head.attributes.some(
      ({ argumentText = "" }) =>
        /^\s*(peer|declaration)\b/.test(argumentText) &&
        (argumentText.includes(name) || /arbitrary|fixed/.test(argumentText)),
    );
  return viewer.view.modules.some(
    ({ input, files }) => input && files.some(({ declared }) => [...declared.values()].flat().some(states)),
  );
}
