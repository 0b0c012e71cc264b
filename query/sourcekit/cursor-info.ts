/** `source.request.cursorinfo` */
import { usrOf } from "../../indexer/mangling/usr.js";
import { type Declared, type Entity, fullName } from "../../indexer/semantics/entities.js";
import { isUnavailable } from "../../indexer/semantics/availability.js";
import { nominalOf, protocolOf } from "../../indexer/semantics/extensions.js";
import { isOverridable } from "../../indexer/walk/symbols.js";
import { RelationRole, Role } from "../../store/vocabulary.js";
import { commentXml } from "../printing/comment-xml.js";
import { commentOf, commentText } from "../printing/comments.js";
import { type View, declarationMarkup, printDeclaration } from "../printing/declarations.js";
import { declarationTypeUsr, typeName } from "../printing/interface-types.js";
import { kindUid } from "../printing/kinds.js";
import { annotatedXml, fullyAnnotatedXml } from "../printing/markup.js";
import { overriddenDeclarations, satisfiedRequirements } from "../printing/overridden.js";
import { placeOf } from "../printing/places.js";
import { DOC_COMMENT, QUICK_HELP } from "../printing/style.js";
import type { Listing } from "../documentation/listing.js";
import { OpenInterfaces } from "./open-interfaces.js";
import { originalUsr, synthesizedSuffix } from "../documentation/synthesized-extensions.js";
import { containerOf } from "./containers.js";
import { declarationWithUsr } from "./find-declaration.js";
import { type Mention, analysisOf, mentionAt } from "./mentions.js";
import { relatedDeclarations } from "./related-declarations.js";
import { type Dictionary, RequestError, byteOffset, keyed, optionalString, requestedPosition } from "./request.js";
import type { SourceKit } from "./service.js";
import type { SourceContext } from "./sources.js";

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
  const mention = mentionAt(source.file, requestedPosition(request, source.text));
  return mention ? mentionInfo(mention, source) : NOTHING_THERE;
}

function infoInInterface(listing: Listing, at: number, root: string): Dictionary {
  const used = listing.tokens.find(({ entity, pos, end }) => entity && pos <= at && at < end)?.entity;
  if (used) return symbolInfo(used, "ref", root, {});
  const declared = listing.find((_, { name }) => name.pos <= at && at < name.end)?.item;
  return declared ? symbolInfo(declared.entity, "decl", root, { base: declared.base }) : NOTHING_THERE;
}

function mentionInfo(mention: Mention, { file, root }: SourceContext): Dictionary {
  const { entity, isDefinition, occurrence, initializer } = mention;
  if (entity.kind === "module") return symbolInfo(entity, "ref", root, {});
  const { record, context } = analysisOf(file);
  if (isUnavailable(entity)) return keyed({ internal_diagnostic: "Unavailable in the current compilation context." });
  const { view, usr } = containerOf(mention, context);
  const isTypeOfProtocol =
    (entity.kind === "associatedType" || entity.kind === "alias") && !!protocolOf(entity.context);
  const isDynamic =
    isTypeOfProtocol || isDefinition
      ? isTypeOfProtocol || isOverridable(entity)
      : !!occurrence && !!(occurrence.roles & Role.Dynamic);
  const receivers =
    isDefinition || isTypeOfProtocol
      ? entity.context && [usrOf(nominalOf(entity.context))]
      : occurrence?.relations
          .filter(({ roles }) => roles & RelationRole.ReceivedBy)
          .map(({ symbol }) => record.symbols[symbol].usr);
  return {
    ...symbolInfo(entity, isDefinition ? "decl" : "ref", root, view),
    ...keyed({
      containertypeusr: usr,
      is_dynamic: isDynamic,
      receivers: isDynamic && receivers?.map((usr) => keyed({ usr })),
      secondary_symbols: initializer?.entity ? [symbolInfo(initializer.entity, "ref", root, {})] : undefined,
    }),
  };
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
      commentXml(comment, { entity, root, declaration: isCase ? "" : printDeclaration(comment.owner, DOC_COMMENT) }),
    doc_comment: comment && commentText(comment.raw),
    overrides: overridden.map((each) => keyed({ usr: usrOf(each) })),
    related_decls: relatedDeclarations(entity, view).map((annotated_decl) => keyed({ annotated_decl })),
    modulename: entity.module.name,
    is_system: !entity.module.input,
    decl_lang: "source.lang.swift",
  });
}

function placeKeys(entity: Declared, root: string): Dictionary {
  const place = placeOf(entity, root);
  if (!place) return {};
  const { text } = entity.file.source!;
  const end = parametersEnd(entity, text);
  const length = Buffer.byteLength(end ? text.slice(entity.pos, end) : entity.name);
  return { filepath: place.file, offset: byteOffset(text, entity.pos), length, line: place.line, column: place.column };
}

/** A function's name reaches to the end of its parameter list. */
function parametersEnd(entity: Declared, text: string): number | undefined {
  if (entity.kind !== "callable" || entity.implicit || (entity.form !== "func" && entity.form !== "init"))
    return undefined;
  return text.indexOf(")", entity.parameters.at(-1)?.end ?? entity.pos) + 1;
}
