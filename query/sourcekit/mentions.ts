/** What the name at a position means, from the front end's analysis of the file. */
import { usrOf } from "../../indexer/mangling/usr.js";
import { parametersOf } from "../../indexer/semantics/declarations/declared-types.js";
import { type Declared, type Entity, isOperatorName, isTypeEntity } from "../../indexer/semantics/model/entities.js";
import { nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { allGenericParams } from "../../indexer/semantics/generics/parameters.js";
import { enclosingTypeContext } from "../../indexer/semantics/model/scope.js";
import { type Node, forEachChild } from "../../indexer/syntax/children.js";
import type { Reference } from "../../indexer/semantics/inference/typed-tree.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { parseBody } from "../../indexer/syntax/parser.js";
import type { Body, Expression, NamedTypeNode } from "../../indexer/syntax/tree.js";
import type { WalkContext } from "../../indexer/walk/context.js";
import { analyzeFile } from "../../indexer/walk/index-file.js";
import { operatorWitness } from "../../indexer/walk/references.js";
import type { FileRecord, Occurrence } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";
import { asSeenFrom } from "../printing/generic-parameters.js";
import { linesOf } from "../printing/places.js";
import { activeDeclarations } from "./file-declarations.js";
import { nameLength } from "./tokens.js";

export interface Analysis {
  record: FileRecord;
  context: WalkContext;
  /** By the number of the record's symbol. */
  entities: Map<number, Entity>;
}

export interface Mention {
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
}

const analyses = new WeakMap<FileUnit, Analysis>();

export function analysisOf(file: FileUnit): Analysis {
  let analysis = analyses.get(file);
  if (!analysis) {
    const { record, context } = analyzeFile(file.module.program, file.module.input!.id, file.path);
    analyses.set(
      file,
      (analysis = { record, context, entities: preferringActive(context.out.entities(), record, file) }),
    );
  }
  return analysis;
}

/** The branches of an `#if` may each declare one symbol. */
function preferringActive(entities: Map<number, Entity>, record: FileRecord, file: FileUnit): Map<number, Entity> {
  const inactive = [...entities].filter(([, entity]) => entity.kind !== "module" && entity.region !== undefined);
  if (inactive.length === 0) return entities;
  const active = activeDeclarations(file);
  const parameters = [...active.values()].flatMap((each) => (each.kind === "callable" ? parametersOf(each) : []));
  for (const parameter of parameters) active.set(usrOf(parameter), parameter);
  for (const [symbol, entity] of inactive) entities.set(symbol, active.get(record.symbols[symbol].usr) ?? entity);
  return entities;
}

export function mentionAt(file: FileUnit, at: number): Mention | undefined {
  const analysis = analysisOf(file);
  const { record, context, entities } = analysis;
  const { text } = context.source;
  const lines = linesOf(context.source);
  const covers = (pos: number, name: string): boolean =>
    pos <= at && at - pos <= name.length + 2 && at < pos + nameLength(text, pos, name);
  const line = lines.line(at);
  const written = record.occurrences.flatMap((occurrence) => {
    const entity = occurrence.line === line && !(occurrence.roles & Role.Implicit) && entities.get(occurrence.symbol);
    if (!entity || entity.kind === "extension" || entity.kind === "accessor") return [];
    const pos = lines.offset(line, occurrence.column);
    return covers(pos, entity.name) ? [{ occurrence, entity, pos }] : [];
  });
  const viewer = declarationAround(analysis, line, lines.column(at)) ?? file.module;
  const mention = (found: Entity, pos: number, name: string, more?: Partial<Mention>): Mention => {
    const occurrence = written.find(({ entity }) => entity === found)?.occurrence;
    const entity = asSeenFrom(found, viewer);
    return { entity, isDefinition: false, pos, end: pos + nameLength(text, pos, name), viewer, occurrence, ...more };
  };

  const defined = written.find(({ occurrence }) => occurrence.roles & Role.Definition);
  if (defined) return mention(defined.entity, defined.pos, defined.entity.name, { isDefinition: true });
  const { references } = context.tree;
  for (const [node, reference] of references) {
    if (node.kind === "call") {
      const label = node.args.find(({ label, labelPos }) => label !== undefined && covers(labelPos, label));
      if (label && reference.entity)
        return mention(reference.entity, label.labelPos, label.label!, { node, reference });
    }
    const [pos, name] = nameOfNode(node) ?? [];
    if (pos === undefined || !covers(pos, name!) || !reference.entity) continue;
    const entity = operatorWitnessOrSelf(context, node, reference);
    const initializer = isTypeEntity(entity)
      ? [...references].find(([call]) => call.kind === "call" && call.callee === node)?.[1]
      : undefined;
    return mention(entity, pos, name!, { node, reference, initializer });
  }
  for (const [node, entity] of context.typeNames) {
    const meant = covers(node.namePos, node.name) && (entity ?? selfNamedBy(node, viewer));
    if (meant) return meant.kind === "nominal" && meant.isMissing ? undefined : mention(meant, node.namePos, node.name);
  }
  const [other] = written;
  return labelAt(analysis, at, mention) ?? (other && mention(other.entity, other.pos, other.entity.name));
}

function nameOfNode(node: Expression): [pos: number, name: string] | undefined {
  if (node.kind === "name" || node.kind === "binding") return [node.pos, node.name];
  if (node.kind === "member") return [node.namePos, node.name];
  return node.kind === "subscript" ? [node.openPos, "["] : undefined;
}

function operatorWitnessOrSelf(context: WalkContext, node: Expression, reference: Reference): Entity {
  const entity = reference.entity!;
  if (node.kind === "name" && isOperatorName(node.name)) return operatorWitness(context, reference) ?? entity;
  return entity;
}

function selfNamedBy({ name, base }: NamedTypeNode, viewer: Entity): Entity | undefined {
  const context = name === "Self" && !base ? enclosingTypeContext(viewer) : undefined;
  const nominal = context && nominalOf(context);
  return nominal?.isProtocol ? allGenericParams(nominal)[0] : nominal;
}

/** An argument label, in a call or a declaration, means its function. */
function labelAt(
  { context, entities }: Analysis,
  at: number,
  mention: (entity: Entity, pos: number, name: string, more?: Partial<Mention>) => Mention,
): Mention | undefined {
  const { source, tree } = context;
  const isAt = (pos: number): boolean => pos >= 0 && pos <= at && at < pos + nameLength(source.text, pos, "_");
  for (const entity of entities.values()) {
    if (entity.kind !== "callable" || entity.file !== context.file || entity.implicit) continue;
    const parameter = entity.parameters.find(
      ({ label, labelPos, namePos }) => (label !== undefined || labelPos !== namePos) && isAt(labelPos),
    );
    if (parameter) return mention(entity, parameter.labelPos, parameter.label ?? "_", { isDefinition: true });
  }
  let found: Mention | undefined;
  const visit = (node: Node): void => {
    if (at < node.pos || at >= node.end) return;
    const call = "callee" in node ? node : undefined;
    const argument = call?.args.find(({ label, labelPos }) => label !== undefined && isAt(labelPos));
    if (!call || !argument) {
      forEachChild(node, visit);
      for (const body of skippedBodies(node))
        if (body.pos <= at && at < body.end) parseBody(source, body).forEach(visit);
      return;
    }
    // A body is parsed anew each time, so its nodes are known by their ranges.
    const { kind, pos, end } = call.kind === "call" ? call.callee : call;
    const [, reference] =
      [...tree.references].find(([each]) => each.kind === kind && each.pos === pos && each.end === end) ?? [];
    if (reference?.entity) found = mention(reference.entity, argument.labelPos, argument.label!, { reference });
  };
  source.statements.forEach(visit);
  return found;
}

function skippedBodies(node: Node): Body[] {
  const holders = node.kind === "variable" ? node.bindings : "accessors" in node ? [node] : [];
  const bodies = holders.flatMap((each) => ["body" in each && each.body, ...each.accessors.map(({ body }) => body)]);
  return bodies.flatMap((body) => (body && !body.statements ? body : []));
}

export function declarationAround({ record, entities }: Analysis, line: number, column: number): Declared | undefined {
  const isBefore = (a: number, b: number): boolean => a < line || (a === line && b <= column);
  const around = record.occurrences.findLast(
    ({ extent }) => extent && isBefore(extent.line, extent.column) && !isBefore(extent.endLine, extent.endColumn),
  );
  return around && (entities.get(around.symbol) as Declared | undefined);
}
