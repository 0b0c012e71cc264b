/** One entity of `docinfo`: everything about a declaration but its place and its members. */
import {
  type Declared,
  type GenericContext,
  type Nominal,
  fullName,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import { innerScope } from "../../indexer/semantics/model/scope.js";
import { PROTOCOL_SELF } from "../../indexer/semantics/model/types.js";
import { type Parameter, Modifier } from "../../indexer/syntax/tree.js";
import {
  type Requirement,
  compareProtocols,
  contextsOf,
  defaultedRequirements,
  inheritedNominals,
  isUnavailable,
  membersOf,
  minimalRequirements,
  nominalOf,
  nominalsNamedBy,
  ownGenericParams,
  protocolOf,
  signatureOf,
  substituteRequirement,
  underlyingType,
  usrOf,
} from "../analysis/front-end.js";
import { overriddenDeclarations, satisfiedRequirements } from "../analysis/overridden.js";
import { itemMarkup } from "../documentation/listing.js";
import type { Item } from "../documentation/outline.js";
import { synthesizedSuffix } from "../documentation/synthesized-extensions.js";
import { type Availability, availabilityOf } from "../printing/availability.js";
import { substitutionFor } from "../printing/base-types.js";
import { commentXml } from "../printing/comment-xml.js";
import { commentOf } from "../printing/comments.js";
import { constrainsParameter, printDeclaration } from "../printing/declarations.js";
import { kindUid } from "../printing/kinds.js";
import { fullyAnnotatedXml, plainText } from "../printing/markup.js";
import { TypeSpeller } from "../printing/spelling.js";
import { type Style, DOC_COMMENT, QUICK_HELP } from "../printing/style.js";
import { TypePrinter } from "../printing/types.js";
import { type Dictionary, keyed } from "./request.js";

export interface EntityOptions {
  root: string;
  /** Whether a module is described, and not a source text. */
  compiled: boolean;
}

/** With plain names for its keys. */
export function describeItem(item: Item, { root, compiled }: EntityOptions): Dictionary {
  const { entity, base } = item;
  const styled = (style: Style): Style => (compiled ? { ...style, compiled, access: "none" } : style);
  const isExtension = entity.kind === "extension";
  const extended = isExtension && (base?.type.kind === "nominal" ? base.type.decl : nominalOf(entity));
  const usrSuffix = synthesizedSuffix(entity, { base });
  const comment = entity.kind === "accessor" ? undefined : commentOf(entity);
  const availability = availabilityOf(entity);
  const print = (shown: Declared): string =>
    !compiled && shown.kind === "callable" && shown.form === "case"
      ? ""
      : printDeclaration(shown, styled(DOC_COMMENT), { base });
  return {
    kind: extended
      ? `source.lang.swift.decl.extension.${kindUid(extended, "ref").replace(/.*\./, "")}`
      : kindUid(entity, "decl"),
    name: isExtension || entity.kind === "accessor" ? undefined : fullName(entity),
    usr: isExtension ? undefined : usrOf(entity) + usrSuffix,
    original_usr: usrSuffix ? usrOf(entity) : undefined,
    default_implementation_of: base ? undefined : defaultedRequirement(entity),
    fully_annotated_decl: fullyAnnotatedXml(itemMarkup(item, styled(QUICK_HELP), false)),
    "doc.full_as_xml": comment && commentXml(comment, { entity, root, usrSuffix, print }),
    ...generics(item),
    ...(!base && !(compiled && entity.kind === "associatedType") && supertypes(entity)),
    extends: extended && referenceTo(extended),
    attributes: availability.map(availabilityKeys).reverse(),
    is_deprecated: availability.some(
      ({ platform, isDeprecated, deprecated }) =>
        (!platform && isDeprecated) || (platform === "swift" && (isDeprecated || deprecated)),
    ),
    is_unavailable: isUnavailable(entity),
    is_optional: entity.is(Modifier.Optional),
    is_async: entity.kind === "callable" && entity.syntax?.effects.async,
  };
}

/** Where no requirement has its type, SourceKit takes the first that has its name. */
function defaultedRequirement(member: Declared): string | undefined {
  const protocol = member.parent.kind === "extension" && protocolOf(member.parent);
  if (!protocol || !isValueEntity(member)) return undefined;
  const namesakes = [protocol, ...inheritedNominals(protocol)]
    .flatMap((each) => membersOf(each).named(member.name))
    .filter((each) => fullName(each) === fullName(member));
  return [...defaultedRequirements(member), ...namesakes].map(usrOf).at(0);
}

export function describeParameter({ label, name }: Parameter): Dictionary {
  return { kind: "source.lang.swift.decl.var.local", keyword: label ?? "_", name: name === "_" ? undefined : name };
}

function referenceTo(entity: Declared): Dictionary {
  const is_async = entity.kind === "callable" && entity.syntax?.effects.async;
  return keyed({ kind: kindUid(entity, "ref"), name: fullName(entity), usr: usrOf(entity), is_async });
}

function isGenericContext(entity: Declared): entity is GenericContext {
  return (
    entity.kind === "nominal" || entity.kind === "extension" || entity.kind === "alias" || entity.kind === "callable"
  );
}

/**
 * A declaration has the parameters that it declares, and every requirement in force. An extension has its type's
 * parameters; one that the type gains from a protocol has only the requirements that it adds.
 */
function generics({ entity, base, requirements }: Item): Dictionary {
  if (!isGenericContext(entity) || (entity.kind === "nominal" && entity.isProtocol)) return {};
  const isExtension = entity.kind === "extension";
  if (!isExtension && !ownGenericParams(entity).length && !entity.syntax?.where.length) return {};
  const substitution = base && !requirements ? substitutionFor(entity, base) : undefined;
  const signature = requirements && base ? base.env : signatureOf(entity);
  const isOwnProtocol = (each: Requirement): boolean =>
    each.kind === "conformance" && each.subject === PROTOCOL_SELF && signature.params[0].parent === each.protocol;
  const speller = new TypeSpeller(substitution?.env ?? signature);
  const descriptions = (requirements ?? minimalRequirements(signature))
    .filter((each) => !isOwnProtocol(each))
    .map((each) => (substitution ? substituteRequirement(each, substitution) : each))
    .filter(constrainsParameter)
    .map((each) => plainText(new TypePrinter().requirement(each, speller)));
  const isOfPlainType = base?.type.kind === "nominal" && !ownGenericParams(base.type.decl).length;
  const params = !isExtension ? ownGenericParams(entity) : isOfPlainType ? [] : signature.params;
  return {
    generic_params: params.filter(({ implicit }) => !implicit).map(({ name }) => keyed({ name })),
    generic_requirements: descriptions.map((description) => keyed({ description })),
  };
}

/** Those of the protocols that the member's type states, and then the others by name. */
function inCompiledOrder(requirements: readonly Declared[], { context, module }: Declared): Declared[] {
  const stated: readonly unknown[] = context ? contextsOf(nominalOf(context), module).flatMap(inheritedNominals) : [];
  const implied = requirements.filter(({ parent }) => !stated.includes(parent));
  return [
    ...requirements.filter((each) => !implied.includes(each)),
    ...implied.sort((a, b) => compareProtocols(a.parent as Nominal, b.parent as Nominal)),
  ];
}

function supertypes(entity: Declared): Dictionary {
  const satisfied = entity.kind === "alias" ? [] : inCompiledOrder(satisfiedRequirements(entity), entity);
  if (isValueEntity(entity)) {
    const overridden = overriddenDeclarations(entity).slice(0, 1);
    return { inherits: overridden.map(referenceTo), conforms: satisfied.map(referenceTo) };
  }
  const aliased = entity.kind === "alias" ? underlyingType(entity) : undefined;
  const declaring = aliased?.kind === "nominal" ? aliased.decl : entity;
  if (declaring.kind === "alias" || !("syntax" in declaring) || !declaring.syntax || !("inherited" in declaring.syntax))
    return {};
  const scope =
    declaring.kind === "nominal" || declaring.kind === "extension" ? innerScope(declaring) : declaring.scope;
  const bases = declaring.syntax.inherited
    .flatMap((node) => (node.kind === "compositionType" ? node.types : node))
    .flatMap((node) => nominalsNamedBy(node, scope).toSorted(compareProtocols))
    .filter((each) => !each.isMissing);
  return {
    inherits: bases.filter((each) => !each.isProtocol).map(referenceTo),
    conforms: [...bases.filter((each) => each.isProtocol), ...satisfied].map(referenceTo),
  };
}

const PLATFORM_UIDS: Record<string, string | undefined> = { macOS: "osx", OSX: "osx", visionOS: "visionos" };

function availabilityKeys({ platform, isDeprecated, isUnavailable, ...versions }: Availability): Dictionary {
  const name = platform?.replace(/ApplicationExtension$/, "");
  const uid =
    name &&
    name !== "swift" &&
    (PLATFORM_UIDS[name] ?? name.toLowerCase()) + (name === platform ? "" : "_app_extension");
  return keyed({
    kind: "source.lang.swift.attribute.availability",
    platform: uid && `source.availability.platform.${uid}`,
    ...versions,
    is_deprecated: isDeprecated,
    is_unavailable: isUnavailable,
  });
}
