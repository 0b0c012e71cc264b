/** `source.request.cursorinfo` */
import { type Declared, type Entity, fullName, isTypeEntity } from "../../indexer/semantics/model/entities.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import { Role } from "../../store/vocabulary.js";
import { checkFile } from "../analysis/checked-file.js";
import { type Reference, isOverridable, isUnavailable, nominalOf, usrOf } from "../analysis/front-end.js";
import { type Mention, mentionAt } from "../analysis/mentions.js";
import { overriddenDeclarations, satisfiedRequirements } from "../analysis/overridden.js";
import { declarationWithUsr, originalUsr } from "../analysis/usr-search.js";
import type { Listing } from "../documentation/listing.js";
import { synthesizedSuffix } from "../documentation/synthesized-extensions.js";
import { commentXml } from "../printing/comment-xml.js";
import { commentOf, commentText } from "../printing/comments.js";
import { constructedContainer, containerOf } from "../printing/containers.js";
import { type View, declarationMarkup, printDeclaration } from "../printing/declarations.js";
import { isImplicitParameter } from "../printing/implicit-parameters.js";
import { declarationTypeUsr, typeName } from "../printing/interface-types.js";
import { kindUid } from "../printing/kinds.js";
import { annotatedXml, fullyAnnotatedXml } from "../printing/markup.js";
import { placeOf } from "../printing/places.js";
import { DOC_COMMENT, QUICK_HELP } from "../printing/style.js";
import { symbolKindName } from "../printing/symbol-kinds.js";
import { OpenInterfaces } from "./open-interfaces.js";
import { occurrencesAt, receiverUsr, storedRecord } from "./records.js";
import { relatedDeclarations } from "./related-declarations.js";
import { type Dictionary, RequestError, byteOffset, keyed, optionalString, requestedPosition } from "./request.js";
import type { SourceKit } from "./service.js";

const NOTHING_THERE = keyed({ internal_diagnostic: "Unable to resolve cursor info." });

export async function cursorInfo(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const usr = request["key.offset"] === undefined ? optionalString(request, "key.usr") : undefined;
  if (usr === undefined && request["key.offset"] === undefined)
    throw new RequestError("missing 'key.offset' or 'key.usr'");
  const opened = service.state(OpenInterfaces).get(optionalString(request, "key.sourcefile") ?? "");
  if (opened && usr === undefined)
    return infoInInterface(opened.listing, requestedPosition(request, opened.listing.text), opened.root);
  const source = await (await service.sources()).file(request);
  if (usr !== undefined) {
    const entity = declarationWithUsr(originalUsr(usr), source.file);
    return entity
      ? symbolInfo(entity, "decl", source.root, {})
      : keyed({ internal_diagnostic: "Unable to resolve type from USR." });
  }
  const mention = mentionAt(checkFile(source.file), requestedPosition(request, source.text));
  return mention ? mentionInfo(mention, source.root) : storedInfo(request, service);
}

/** A record from the compiler also knows the names that the front end cannot resolve, such as a macro's or C's. */
async function storedInfo(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const stored = await storedRecord(request, service);
  const [found] = stored ? occurrencesAt(stored, requestedPosition(request, stored.text)) : [];
  if (!stored || !found) return NOTHING_THERE;
  const { kind, subkind, name, usr, module } = stored.record.symbols[found.symbol];
  const use = found.roles & Role.Reference ? "ref" : "decl";
  const uid = `source.lang.swift.${use}.${symbolKindName(kind, subkind)}`;
  return keyed({ kind: uid, name, usr, modulename: module || undefined });
}

function infoInInterface(listing: Listing, at: number, root: string): Dictionary {
  const used = listing.tokens.find(({ entity, pos, end }) => entity && pos <= at && at < end)?.entity;
  if (used) return symbolInfo(used, "ref", root, {});
  const declared = listing.find((_, { name }) => name.pos <= at && at < name.end)?.item;
  return declared ? symbolInfo(declared.entity, "decl", root, { base: declared.base }) : NOTHING_THERE;
}

function mentionInfo(mention: Mention, root: string): Dictionary {
  const { entity, isDefinition, occurrence, initializer } = mention;
  if (entity.kind === "module") return symbolInfo(entity, "ref", root, {});
  const { record } = mention.checked;
  if (isUnavailable(entity)) return keyed({ internal_diagnostic: "Unavailable in the current compilation context." });
  const { view, usr } = containerOf(mention);
  const isType = isTypeEntity(entity);
  const isDynamic = isType
    ? isInOpenType(entity)
    : isDefinition
      ? isOverridable(entity)
      : !!occurrence && !!(occurrence.roles & Role.Dynamic);
  const receiver =
    isDefinition || isType
      ? entity.context && usrOf(nominalOf(entity.context))
      : occurrence && receiverUsr(occurrence, record);
  return {
    ...symbolInfo(entity, isDefinition ? "decl" : "ref", root, view),
    ...keyed({
      containertypeusr: usr,
      is_dynamic: isDynamic,
      receivers: isDynamic && receiver && [keyed({ usr: receiver })],
      secondary_symbols: initializer?.entity ? [initializerInfo(initializer, mention.viewer, root)] : undefined,
    }),
  };
}

/** `Name(...)` means the type, and its initializer too. */
function initializerInfo({ entity, type }: Reference, viewer: Entity, root: string): Dictionary {
  const { view, usr } = constructedContainer(type, viewer);
  return { ...(entity && symbolInfo(entity, "ref", root, view)), ...keyed({ containertypeusr: usr }) };
}

/** SourceKit counts even a member type as dynamic, where a subtype could have its own. */
function isInOpenType(entity: Declared): boolean {
  const nominal = entity.context && nominalOf(entity.context);
  if (!nominal || entity.is(Modifier.Final)) return false;
  return nominal.isProtocol || (nominal.syntax.kind === "class" && !nominal.is(Modifier.Final));
}

function symbolInfo(entity: Entity, use: "decl" | "ref", root: string, view: View): Dictionary {
  const kind = kindUid(entity, use);
  if (entity.kind === "module")
    return keyed({ kind, name: entity.name, modulename: entity.name, is_system: !entity.input });
  const declaration = declarationMarkup(entity, QUICK_HELP, view);
  const comment = commentOf(entity);
  const isCase = entity.kind === "callable" && entity.form === "case";
  const overridden = [...overriddenDeclarations(entity), ...satisfiedRequirements(entity)];
  return keyed({
    kind,
    name: fullName(entity),
    usr: usrOf(entity) + synthesizedSuffix(entity, view),
    ...placeKeys(entity, root),
    typename: typeName(entity),
    typeusr: declarationTypeUsr(entity),
    annotated_decl: `<Declaration>${annotatedXml(declaration)}</Declaration>`,
    fully_annotated_decl: fullyAnnotatedXml(declaration),
    "doc.full_as_xml":
      comment &&
      commentXml(comment, { entity, root, print: (shown) => (isCase ? "" : printDeclaration(shown, DOC_COMMENT)) }),
    doc_comment: comment && commentText(comment.raw),
    overrides: overridden.map((each) => keyed({ usr: usrOf(each) })),
    related_decls: relatedDeclarations(entity, view).map((annotated_decl) => keyed({ annotated_decl })),
    modulename: entity.module.name,
    is_system: !entity.module.input,
    is_synthesized: entity.implicit || (entity.kind === "genericParam" && entity.parent.kind === "extension"),
    decl_lang: "source.lang.swift",
  });
}

function placeKeys(entity: Declared, root: string): Dictionary {
  const place = placeOf(entity, root);
  if (!place) return {};
  const { text } = entity.file.source!;
  const end = parametersEnd(entity, text);
  const length = Buffer.byteLength(end ? text.slice(entity.pos, end) : entity.name);
  const { file: filepath, pos, line, column } = place;
  const owner = labelledFunction(entity);
  const parent_loc = owner && byteOffset(text, owner.pos);
  return { filepath, offset: byteOffset(text, pos), length, line, column, parent_loc };
}

/** The function of a parameter whose name is its label too, so that renaming the one renames the other. */
function labelledFunction(entity: Declared): Declared | undefined {
  if (isImplicitParameter(entity)) return entity.parent;
  const { parent } = entity;
  const parameter = entity.kind === "variable" ? entity.parameter : undefined;
  const isLabel = parameter !== undefined && parameter.labelPos === parameter.namePos;
  return isLabel && parent.kind === "callable" && parent.form !== "case" ? parent : undefined;
}

/** A function's name reaches to the end of its parameter list. */
function parametersEnd(entity: Declared, text: string): number | undefined {
  if (entity.kind !== "callable" || entity.implicit || (entity.form !== "func" && entity.form !== "init"))
    return undefined;
  return text.indexOf(")", entity.parameters.at(-1)?.end ?? entity.pos) + 1;
}
