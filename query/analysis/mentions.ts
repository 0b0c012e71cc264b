/** What the name at a position means, from the front end's analysis of the file. */
import { allGenericParams } from "../../indexer/semantics/generics/parameters.js";
import type { Reference } from "../../indexer/semantics/inference/typed-tree.js";
import { nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { type Declared, type Entity, isOperatorName, isTypeEntity } from "../../indexer/semantics/model/entities.js";
import { enclosingTypeContext } from "../../indexer/semantics/model/scope.js";
import type { Expression, NamedTypeNode } from "../../indexer/syntax/tree.js";
import { describe, isIndexed } from "../../indexer/walk/symbols.js";
import type { Occurrence, SymbolInfo } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";
import type { Place } from "../lookups/rows.js";
import type { TargetOptions } from "../lookups/target.js";
import { isInName, nameLength, occurrencesAt } from "../lookups/tokens.js";
import { type CheckedFile, checkAround } from "./checked-file.js";
import { asSeenFrom } from "./extension-parameters.js";
import { type HasSession, projectFile } from "./files.js";
import { linesOf } from "./lines.js";
import { nodesAround } from "./nodes.js";
import { columnsOf } from "./resolver.js";

export interface Mention {
  checked: CheckedFile;
  entity: Entity;
  isDefinition: boolean;
  /** The name's range. */
  pos: number;
  end: number;
  /** The innermost declaration around it. */
  viewer: Entity;
  /** For a use in an expression. */
  node?: Expression;
  reference?: Reference;
  occurrence?: Occurrence;
  /** The initializer that `Name(...)` calls. */
  initializer?: Reference;
  /** It is an argument label, in a call or a declaration, and `entity` is its function. */
  isLabel?: boolean;
}

/** It needs no index, and checks only the declaration around the place. Undefined too for a file in no module. */
export async function mentionAtPlace(
  index: HasSession,
  place: Place,
  options: TargetOptions = {},
): Promise<Mention | undefined> {
  const columns = columnsOf(place, options);
  const file = (await projectFile(index, place.path))?.file;
  if (!file) return undefined;
  for (const column of columns) {
    const at = linesOf(file.source!).offset(place.line, column);
    const mention = mentionAt(checkAround(file, at), at);
    if (mention) return mention;
  }
  return undefined;
}

/** Undefined for what the index leaves out, such as `self`. */
export function symbolOfMention({ entity }: Mention): SymbolInfo | undefined {
  return isIndexed(entity) ? describe(entity) : undefined;
}

export function mentionAt(checked: CheckedFile, at: number): Mention | undefined {
  const { record, entities, text, lines, file } = checked;
  const covers = (pos: number, name: string): boolean => at - pos <= name.length + 2 && isInName(text, pos, name, at);
  const line = lines.line(at);
  const start = lines.offset(line, 1);
  const onLine = record.occurrences.flatMap((occurrence) => {
    const entity = occurrence.line === line && !(occurrence.roles & Role.Implicit) && entities.get(occurrence.symbol);
    return !entity || entity.kind === "extension" || entity.kind === "accessor" ? [] : [{ occurrence, entity }];
  });
  const lineText = text.slice(start, lines.offset(line, Infinity));
  const written = occurrencesAt(lineText, at - start, onLine, (each) => [each.occurrence.column, each.entity.name]).map(
    (each) => ({ ...each, pos: lines.offset(line, each.occurrence.column) }),
  );
  const viewer = checked.declarationAround(line, lines.column(at)) ?? file.module;
  const mention: MakeMention = (found, pos, name, more) => {
    const occurrence = written.find(({ entity }) => entity === found)?.occurrence;
    const end = pos + nameLength(text, pos, name);
    return { checked, entity: asSeenFrom(found, viewer), isDefinition: false, pos, end, viewer, occurrence, ...more };
  };

  const defined = written.find(({ occurrence }) => occurrence.roles & Role.Definition);
  if (defined) return mention(defined.entity, defined.pos, defined.entity.name, { isDefinition: true });

  const { references } = checked.tree;
  for (const [node, reference] of references) {
    if (node.kind === "call") {
      const label = node.args.find(({ label, labelPos }) => label !== undefined && covers(labelPos, label));
      if (label && reference.entity)
        return mention(reference.entity, label.labelPos, label.label!, { node, reference, isLabel: true });
    }
    const [pos, name] = nameOfNode(node) ?? [];
    if (pos === undefined || !covers(pos, name!) || !reference.entity) continue;
    const entity =
      node.kind === "name" && isOperatorName(node.name) ? checked.operatorOf(reference)! : reference.entity;
    const initializer = isTypeEntity(entity)
      ? [...references].find(([call]) => call.kind === "call" && call.callee === node)?.[1]
      : undefined;
    return mention(entity, pos, name!, { node, reference, initializer });
  }
  for (const [node, entity] of checked.typeNames) {
    const meant = covers(node.namePos, node.name) && (entity ?? selfNamedBy(node, viewer));
    if (meant) return meant.kind === "nominal" && meant.isMissing ? undefined : mention(meant, node.namePos, node.name);
  }
  const [other] = written;
  return labelAt(checked, at, mention) ?? (other && mention(other.entity, other.pos, other.entity.name));
}

type MakeMention = (entity: Entity, pos: number, name: string, more?: Partial<Mention>) => Mention;

/** An argument label, in a call or a declaration, means its function. */
function labelAt(checked: CheckedFile, at: number, mention: MakeMention): Mention | undefined {
  const isAt = (pos: number): boolean => pos >= 0 && isInName(checked.text, pos, "_", at);
  for (const entity of checked.entities.values()) {
    if (entity.kind !== "callable" || entity.file !== checked.file || entity.implicit) continue;
    const parameter = entity.parameters.find(
      ({ label, labelPos, namePos }) => (label !== undefined || labelPos !== namePos) && isAt(labelPos),
    );
    if (parameter)
      return mention(entity, parameter.labelPos, parameter.label ?? "_", { isDefinition: true, isLabel: true });
  }
  const call = nodesAround(checked.source, at).at(0);
  if (!call || !("callee" in call)) return undefined;
  const argument = call.args.find(({ label, labelPos }) => label !== undefined && isAt(labelPos));
  const reference = checked.calleeOf(call);
  if (!argument || !reference?.entity) return undefined;
  return mention(reference.entity, argument.labelPos, argument.label!, { reference, isLabel: true });
}

function nameOfNode(node: Expression): [pos: number, name: string] | undefined {
  if (node.kind === "name" || node.kind === "binding") return [node.pos, node.name];
  if (node.kind === "member") return [node.namePos, node.name];
  return node.kind === "subscript" ? [node.openPos, "["] : undefined;
}

function selfNamedBy({ name, base }: NamedTypeNode, viewer: Entity): Entity | undefined {
  const context = name === "Self" && !base ? enclosingTypeContext(viewer) : undefined;
  const nominal = context && nominalOf(context);
  return nominal?.isProtocol ? allGenericParams(nominal)[0] : nominal;
}

/** For `Point(x: 1)`, the type and the initializer. */
export async function declarationsAt(index: HasSession, place: Place, options?: TargetOptions): Promise<Declared[]> {
  const mention = await mentionAtPlace(index, place, options);
  return [mention?.entity, mention?.initializer?.entity].flatMap((each) =>
    each && each.kind !== "module" ? [each] : [],
  );
}
