/** `source.request.indexsource`: a file's record as nested entities. */
import { digestOf } from "../../indexer/schedule/source-set.js";
import type { Nominal } from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { isAccessor } from "../../store/names.js";
import type { FileRecord, Occurrence, SymbolInfo } from "../../store/record.js";
import { OccurrenceFlag, Property, RelationRole, Role } from "../../store/vocabulary.js";
import { type CheckedFile, checkFile } from "../analysis/checked-file.js";
import { nominalOf } from "../analysis/front-end.js";
import { linesOf } from "../analysis/lines.js";
import { declarationsOf } from "../analysis/usr-search.js";
import { symbolKindName } from "../printing/symbol-kinds.js";
import { attributeUids, effectiveAccessUid } from "./attributes.js";
import { receiverUsr, storedRecord } from "./records.js";
import { type Dictionary, keyed, optionalString } from "./request.js";
import type { SourceKit } from "./service.js";

/** Only declarations need an entity, for their attributes and access. */
type Indexed = Pick<CheckedFile, "record" | "entities">;

interface Node {
  occurrence: Occurrence;
  children: Node[];
  /** The bases that a type or an extension states. */
  bases: Occurrence[];
}

const NOT_INDEXED = OccurrenceFlag.Inactive | OccurrenceFlag.LocalsOnly | OccurrenceFlag.Supplementary;

export async function indexSource(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const stored = await storedRecord(request, service);
  const { file } = await (await service.sources()).file(request);
  const analysis = stored ? { record: stored.record, entities: declarationsOf(stored.record, file) } : checkFile(file);
  const entities = nest(analysis).map((node) => entityOf(node, analysis));
  const dependencies = dependenciesOf(file.imports, [file.module]);
  const hash = digestOf(JSON.stringify([dependencies, entities]));
  return keyed({ hash, dependencies, entities: hash !== optionalString(request, "key.hash") && entities });
}

/** Each module's own imports are listed once, where it is first met. */
function dependenciesOf(imports: readonly { module: Module }[], expanded: Module[]): Dictionary[] {
  return [...new Set(imports.map(({ module }) => module))].map((module) => {
    const isNew = !expanded.includes(module);
    expanded.push(module);
    return keyed({
      kind: `source.lang.swift.import.module.${module.catalog?.isClang ? "clang" : "swift"}`,
      name: module.name,
      is_system: !module.input,
      dependencies:
        isNew &&
        dependenciesOf(
          module.files.flatMap((file) => file.imports).filter((each) => isStated(each.module, module)),
          expanded,
        ),
    });
  });
}

/** The SDK's modules are compiled without the implicit imports. */
function isStated({ name, isStandard }: Module, { catalog }: Module): boolean {
  return !catalog || isStandard || catalog.imports.some((each) => each.name === name);
}

function related({ relations }: Occurrence, role: RelationRole): number[] {
  return relations.filter(({ roles }) => roles & role).map(({ symbol }) => symbol);
}

function isDeclaration({ roles }: Occurrence): boolean {
  return !(roles & Role.Reference);
}

/** A variable holds only its accessors: its type and its initial value stand beside it. */
function holdsCode({ kind, subkind }: SymbolInfo): boolean {
  return subkind === "subscript" || !(kind === "variable" || kind.endsWith("-property"));
}

/** What follows the colon in `<Element: Hashable>` belongs to the parameter. */
function isInConstraint({ line, column }: Occurrence, declaration: Occurrence, { entities }: Indexed): boolean {
  const entity = entities.get(declaration.symbol);
  if (entity?.kind !== "genericParam" || !entity.constraint) return false;
  return linesOf(entity.file.source!).offset(line, column) < entity.constraint.end;
}

function nest(analysis: Indexed): Node[] {
  const { symbols } = analysis.record;
  const nodes = inOrder(analysis.record)
    .filter(
      ({ flags, symbol }) => !(flags & NOT_INDEXED) && symbols[symbol].usr && symbols[symbol].kind !== "parameter",
    )
    .map((occurrence): Node => ({ occurrence, children: [], bases: [] }));
  const definitions = new Map(
    nodes.filter(({ occurrence }) => occurrence.roles & Role.Definition).map((node) => [node.occurrence.symbol, node]),
  );
  const holders = nodes
    .filter(({ occurrence }) => occurrence.extent && holdsCode(symbols[occurrence.symbol]))
    .sort(
      ({ occurrence: a }, { occurrence: b }) => a.extent!.line - b.extent!.line || a.extent!.column - b.extent!.column,
    );
  const roots: Node[] = [];
  const open: Node[] = [];
  let next = 0;
  let lastUse: Node | undefined;
  let lastDeclaration: Node | undefined;
  for (const node of nodes) {
    const { occurrence } = node;
    const hasReached = (line: number, column: number): boolean =>
      line < occurrence.line || (line === occurrence.line && column <= occurrence.column);
    for (
      ;
      next < holders.length &&
      hasReached(holders[next].occurrence.extent!.line, holders[next].occurrence.extent!.column);
      next++
    )
      open.push(holders[next]);
    while (
      open.length &&
      hasReached(open.at(-1)!.occurrence.extent!.endLine, open.at(-1)!.occurrence.extent!.endColumn)
    )
      open.pop();

    let parent = open.findLast((each) => each !== node);
    if (isDeclaration(occurrence)) {
      const [owner] = related(occurrence, RelationRole.ChildOf | RelationRole.ContainedBy);
      parent = definitions.get(owner) ?? (occurrence.roles & Role.Definition ? undefined : parent);
    } else if (isAccessor(symbols[occurrence.symbol]) && lastUse) parent = lastUse;
    else lastUse = node;
    if (isDeclaration(occurrence)) lastDeclaration = node;
    else if (lastDeclaration && isInConstraint(occurrence, lastDeclaration.occurrence, analysis))
      parent = lastDeclaration;
    for (const owner of related(occurrence, RelationRole.BaseOf)) definitions.get(owner)?.bases.push(occurrence);
    (parent?.children ?? roots).push(node);
  }
  return roots;
}

/**
 * The store and the front end order the occurrences at one place differently, and neither the nesting nor the hash
 * may tell them apart. An accessor follows its variable.
 */
function inOrder({ symbols, occurrences }: FileRecord): Occurrence[] {
  const key = ({ roles, symbol }: Occurrence): string => {
    const { kind, usr } = symbols[symbol];
    const rank = isAccessor(symbols[symbol]) ? 2 : Number(kind === "variable" || kind.endsWith("-property"));
    return `${rank} ${usr} ${roles}`;
  };
  return occurrences.toSorted(
    (a, b) => a.line - b.line || a.column - b.column || Number(key(a) > key(b)) - Number(key(a) < key(b)),
  );
}

/** The alias for an inferred associated type is written nowhere, and has the access of its type. */
function typeWithInferredAlias(occurrence: Occurrence, { record, entities }: Indexed): Nominal | undefined {
  if (!isDeclaration(occurrence) || record.symbols[occurrence.symbol].kind !== "type-alias") return undefined;
  const alias = entities.get(occurrence.symbol);
  if (alias && !(alias.kind === "alias" && alias.origin === "swift" && alias.pos < 0)) return undefined;
  const context = entities.get(related(occurrence, RelationRole.ContainedBy)[0]);
  return context?.kind === "nominal" || context?.kind === "extension" ? nominalOf(context) : undefined;
}

function entityOf({ occurrence, children, bases }: Node, analysis: Indexed): Dictionary {
  const { record, entities } = analysis;
  const { symbols } = record;
  const identity = (symbol: number, use: "decl" | "ref", place?: Occurrence): Dictionary => {
    const { kind, subkind, name, usr } = symbols[symbol];
    const isImplicit = !!place && !!(place.roles & Role.Implicit);
    return {
      kind: `source.lang.swift.${use}.${symbolKindName(kind, subkind)}`,
      name: (!isImplicit && name) || undefined,
      usr,
      line: place?.line,
      column: place?.column,
      is_implicit: isImplicit,
    };
  };
  const { symbol, roles } = occurrence;
  const entity = isDeclaration(occurrence) ? entities.get(symbol) : undefined;
  const declared = entity?.kind === "module" ? undefined : entity;
  const accessed = typeWithInferredAlias(occurrence, analysis) ?? declared;
  return keyed({
    ...identity(symbol, isDeclaration(occurrence) ? "decl" : "ref", occurrence),
    receiver_usr: receiverUsr(occurrence, record),
    is_dynamic: !!(roles & Role.Dynamic),
    is_test_candidate: !!declared && !!(symbols[symbol].properties & Property.UnitTest),
    attributes: declared && attributeUids(declared).map((attribute) => keyed({ attribute })),
    effective_access: accessed && effectiveAccessUid(accessed),
    related: [
      ...bases.map((base) => ({ ...identity(base.symbol, "ref", base), is_implicit: false })),
      ...related(occurrence, RelationRole.OverrideOf)
        .sort((a, b) => (symbols[a].usr < symbols[b].usr ? -1 : 1))
        .map((base) => identity(base, "ref")),
    ].map(keyed),
    entities: children.map((child) => entityOf(child, analysis)),
  });
}
