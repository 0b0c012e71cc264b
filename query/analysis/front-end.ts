/**
 * The questions about declarations that a feature may ask. Each is a plain function of entities and types: none checks
 * a body or starts the solver, which only the other files of this folder do.
 */
export { EntityMangler } from "../../indexer/mangling/entities.js";
export { typeUsr, usrOf } from "../../indexer/mangling/usr.js";
export { witnessDeclaration } from "../../indexer/semantics/declarations/associated-types.js";
export {
  allProtocols,
  conformanceConditions,
  conformsTo,
  holds,
  ownConformances,
  requiresClass,
} from "../../indexer/semantics/declarations/conformances.js";
export { callableType, valueType, variableType } from "../../indexer/semantics/declarations/declared-types.js";
export {
  classChain,
  inheritedNominals,
  protocolClosure,
  rawTypeOf,
  refines,
  superclassOf,
  upcast,
} from "../../indexer/semantics/declarations/inheritance.js";
export { objectiveCName } from "../../indexer/semantics/declarations/objective-c.js";
export { overriddenBy } from "../../indexer/semantics/declarations/overrides.js";
export { inferredSelector } from "../../indexer/semantics/declarations/selectors.js";
export { accessorOf, isSettable, isStored } from "../../indexer/semantics/declarations/storage.js";
export { designatedInitializers } from "../../indexer/semantics/declarations/synthesis.js";
export { TypeNames } from "../../indexer/semantics/declarations/type-names.js";
export { resolveType, selfTypeIn, underlyingType } from "../../indexer/semantics/declarations/type-resolution.js";
export { defaultedRequirements, witnessIn } from "../../indexer/semantics/declarations/witnesses.js";
export { wrappedValueOf, wrappersOf } from "../../indexer/semantics/declarations/wrappers.js";
export { archetypeBounds } from "../../indexer/semantics/generics/archetypes.js";
export {
  associatedTypeIn,
  compareProtocols,
  ownAssociatedType,
} from "../../indexer/semantics/generics/equivalences.js";
export { addedRequirements, isImplied, minimalRequirements } from "../../indexer/semantics/generics/minimization.js";
export {
  allGenericParams,
  declaredType,
  nextDepth,
  ownGenericParams,
  selfTypeOf,
} from "../../indexer/semantics/generics/parameters.js";
export { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
export {
  GenericSignature,
  type Requirement,
  mapRequirement,
  substituteRequirement,
} from "../../indexer/semantics/generics/signature.js";
export { Substitution, contextArguments, contextSubstitution } from "../../indexer/semantics/generics/substitution.js";
export { MAGIC_LITERALS } from "../../indexer/semantics/inference/generate/literals.js";
export { hasInstanceSelf } from "../../indexer/semantics/inference/generate/names.js";
export { compareDeclarations, isDisfavored } from "../../indexer/semantics/inference/rank/ranking.js";
export { isImplicitlyUnwrapped } from "../../indexer/semantics/inference/system.js";
export { type Reference, TypedTree } from "../../indexer/semantics/inference/typed-tree.js";
export { formalAccess, isAccessible } from "../../indexer/semantics/lookup/access.js";
export { isUnavailable } from "../../indexer/semantics/lookup/availability.js";
export { contextsOf, extensionsIn, nominalOf, protocolOf } from "../../indexer/semantics/lookup/extensions.js";
export { lookupInNominal, ownMembers } from "../../indexer/semantics/lookup/member-lookup.js";
export { activeMembers, membersOf } from "../../indexer/semantics/lookup/members.js";
export { nominalsNamedBy } from "../../indexer/semantics/lookup/nominal-names.js";
export { lookupModule, lookupTopLevel } from "../../indexer/semantics/lookup/top-level-lookup.js";
export { archetypeTypeMember, lookupType, meetsContext } from "../../indexer/semantics/lookup/type-lookup.js";
export { describe, isOverridable, kindOf, subkindOf } from "../../indexer/walk/symbols.js";
