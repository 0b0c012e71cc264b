/**
 * Checks a rename by doing it in memory: afterwards every name must lead to the declaration that it led to before, and
 * no scope may declare one name twice. This finds a clash of any kind without a rule for each.
 */
import {
  type Declared,
  isLocal,
  isTypeEntity,
  isValueEntity,
  sameLabels,
} from "../../indexer/semantics/model/entities.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { enclosingTypeContext } from "../../indexer/semantics/model/scope.js";
import { sameType } from "../../indexer/semantics/model/type-structure.js";
import { RelationRole, Role } from "../../store/vocabulary.js";
import type { WalkedFile } from "../analysis/checked-file.js";
import {
  classChain,
  isAccessible,
  lookupInNominal,
  nominalOf,
  ownGenericParams,
  ownMembers,
  protocolClosure,
  valueType,
} from "../analysis/front-end.js";
import { linesOf } from "../analysis/lines.js";
import { nodesAround } from "../analysis/nodes.js";
import { DISPATCH_LINKS } from "../lookups/links.js";
import { nameLength } from "../lookups/tokens.js";
import { placeKey } from "./family.js";
import { type Change, bareName } from "./names.js";
import { RenameRefusedError } from "./plan.js";
import { titleOf } from "./subject.js";

/** What the names of one file, in one module, lead to. Places are those that they have after the rename. */
export interface Bindings {
  /** By offset. */
  targets: Map<number, string>;
  /** What overrides or implements what. */
  links: Set<string>;
  problems: number;
}

/** `moved` gives the offset that a token has after the rename. */
export function bindingsOf(
  file: FileUnit,
  { record, entities }: WalkedFile,
  moved: (path: string, pos: number) => number,
): Bindings {
  const lines = linesOf(file.source!);
  const identityOf = (symbol: number): string => {
    const entity = entities.get(symbol);
    if (!entity || entity.kind === "module" || !entity.file.source) return record.symbols[symbol].usr;
    const arity = entity.kind === "callable" ? entity.parameters.length : 0;
    return [entity.kind, arity, entity.file.path, moved(entity.file.path, entity.pos)].join(" ");
  };
  const targets = new Map<number, string>();
  for (const { symbol, line, column, roles } of record.occurrences) {
    if (!(roles & Role.Reference) || roles & Role.Implicit) continue;
    const pos = moved(file.path, lines.offset(line, column));
    targets.set(pos, `${targets.get(pos) ?? ""}[${identityOf(symbol)}]`);
  }
  const dispatch = record.links.filter(({ kind }) => DISPATCH_LINKS.includes(kind));
  const links = new Set(dispatch.map(({ from, to }) => `${identityOf(from)} > ${identityOf(to)}`));
  return { targets, links, problems: record.problems.length };
}

/** `file` is the file after the rename. No edit adds a line, so a line's number is the same before and after. */
export function checkBindings(file: FileUnit, before: Bindings, after: Bindings, { newName }: Change): void {
  const { text } = file.source!;
  for (const pos of new Set([...before.targets.keys(), ...after.targets.keys()])) {
    if (before.targets.get(pos) === after.targets.get(pos)) continue;
    const name = text.slice(pos, pos + nameLength(text, pos, "_"));
    throw new RenameRefusedError(
      `${newName} would clash: ${name} at ${lineOf(file, pos)} would no longer mean what it does`,
    );
  }
  if (before.links.size !== after.links.size || [...before.links].some((link) => !after.links.has(link)))
    throw new RenameRefusedError(
      `${newName} would clash: it would change what overrides or implements what in ${file.path}`,
    );
  if (after.problems > before.problems)
    throw new RenameRefusedError(`with the name ${newName}, ${file.path} would no longer compile`);
}

/** Both are of the file after the rename. `isRenamed` tells the family's declarations from the others. */
export function checkRedeclarations(
  { entities }: WalkedFile,
  file: FileUnit,
  change: Change,
  isRenamed: (entity: Declared) => boolean,
): void {
  const namesakes = [...entities.values()].filter(
    (each): each is Declared =>
      each.kind !== "module" && placeKey(each) !== undefined && each.file === file && bareName(each) === change.newBase,
  );
  for (const entity of namesakes) {
    const rival = rivalsOf(entity, namesakes).find(
      (other) => isRenamed(other) !== isRenamed(entity) && conflict(entity, other),
    );
    if (!rival) continue;
    const other = isRenamed(entity) ? rival : entity;
    const where =
      other.file.source && other.pos >= 0 ? `at ${lineOf(other.file, other.pos)}` : `of ${other.module.name}`;
    throw new RenameRefusedError(`${change.newName} would clash with ${titleOf(other)} ${where}`);
  }
}

/** A member hides what is further out by its base name alone, even where its labels or types do not fit. */
export function checkHiding(
  { record, entities }: WalkedFile,
  file: FileUnit,
  change: Change,
  isRenamed: (entity: Declared) => boolean,
): void {
  if (change.newBase === change.oldBase) return;
  const { text } = file.source!;
  for (const { symbol, line, column, roles, relations } of record.occurrences) {
    const used = entities.get(symbol);
    if (!used || used.kind === "module" || used.name !== change.newBase || !isValueEntity(used) || isLocal(used))
      continue;
    const pos = linesOf(file.source!).offset(line, column);
    const holder = relations.find((each) => each.roles & RelationRole.ContainedBy);
    const isUnqualified = text[pos - 1] !== "." && text[pos + used.name.length] !== ":";
    if (!holder || !(roles & Role.Reference) || roles & Role.Implicit || !isUnqualified) continue;
    for (
      let type = enclosingTypeContext(entities.get(holder.symbol)!);
      type;
      type = enclosingTypeContext(type.parent)
    ) {
      const members = lookupInNominal(nominalOf(type), used.name, file.module).filter((each) =>
        isAccessible(each, file),
      );
      if (members.some((each) => each === used || (used.context && isRenamed(each) === isRenamed(used)))) break;
      const hiding = members.find((each) => isRenamed(each) !== isRenamed(used));
      if (hiding)
        throw new RenameRefusedError(
          `${change.newName} would clash: ${titleOf(hiding)} would hide ${titleOf(used)} at ${lineOf(file, pos)}`,
        );
    }
  }
}

function lineOf(file: FileUnit, pos: number): string {
  return `${file.path}:${linesOf(file.source!).line(pos)}`;
}

function rivalsOf(entity: Declared, inFile: readonly Declared[]): readonly Declared[] {
  const { context, module, name, file, parent } = entity;
  const isReachable = (other: Declared): boolean => isAccessible(other, file) || isAccessible(entity, other.file);
  if (entity.kind === "genericParam" && !context)
    return inFile.filter((other) => other.kind === entity.kind && other.parent === parent);
  if (context) {
    const nominal = nominalOf(context);
    const holders = nominal.isProtocol
      ? protocolClosure(nominal)
      : isValueEntity(entity)
        ? classChain(nominal)
        : [nominal];
    const parameters = isTypeEntity(entity) ? ownGenericParams(nominal).filter((each) => each.name === name) : [];
    return [...holders.flatMap((holder) => ownMembers(holder, name, module)), ...parameters].filter(isReachable);
  }
  if (!isLocal(entity)) return module.topLevel(name).filter(isReachable);
  return inFile.filter(
    (other) => other.kind !== "genericParam" && other.parent === parent && blockOf(other) === blockOf(entity),
  );
}

/** Parameters, the patterns of a statement, and each body are scopes of their own. A `guard` binds in the body around it. */
function blockOf(local: Declared): unknown {
  if (local.kind === "variable" && local.isParameter) return local.parent;
  const scopes = new Set(["block", "closure", "case", "if", "for", "while", "func", "init", "subscript"]);
  return nodesAround(local.file.source!, local.pos).find(
    (node) => scopes.has(node.kind) && !("namePos" in node && node.namePos === local.pos),
  );
}

/** Whether the compiler would take one for a redeclaration of the other, or for an override that is not marked. */
function conflict(a: Declared, b: Declared): boolean {
  if (isValueEntity(a) && isValueEntity(b) && a.isStatic !== b.isStatic) return false;
  if (a.kind === "callable" && b.kind === "callable" && !a.isPlainCase && !b.isPlainCase)
    return sameLabels(a, b) && (a.form === "case" || sameType(valueType(a), valueType(b)));
  const takesArguments = (each: Declared): boolean => each.kind === "callable" && each.parameters.length > 0;
  return isTypeEntity(a) || isTypeEntity(b) || !(takesArguments(a) || takesArguments(b));
}
