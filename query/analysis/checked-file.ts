/** Runs the type checker over a file, or over one declaration of it, and keeps all that it learns. */
import { usrOf } from "../../indexer/mangling/usr.js";
import { parametersOf } from "../../indexer/semantics/declarations/declared-types.js";
import { resolveType } from "../../indexer/semantics/declarations/type-resolution.js";
import { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
import type { Probe } from "../../indexer/semantics/inference/probe.js";
import { type Reference, TypedTree } from "../../indexer/semantics/inference/typed-tree.js";
import { lookupType, typeMemberOf } from "../../indexer/semantics/lookup/type-lookup.js";
import type { AssociatedType, Declared, Entity } from "../../indexer/semantics/model/entities.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { type Type, withoutDynamicSelf } from "../../indexer/semantics/model/types.js";
import { type Node, forEachChild } from "../../indexer/syntax/children.js";
import type { LineTable } from "../../indexer/syntax/lines.js";
import type { CallExpression, Expression, NamedTypeNode, SourceFile } from "../../indexer/syntax/tree.js";
import type { WalkContext } from "../../indexer/walk/context.js";
import { analyzeFile } from "../../indexer/walk/index-file.js";
import { operatorWitness } from "../../indexer/walk/references.js";
import type { FileRecord } from "../../store/record.js";
import { activeDeclarations } from "./file-declarations.js";
import { linesOf } from "./lines.js";
import { forEachNode } from "./nodes.js";

/** The checker types these in any case, and the walk takes that type for the one that the literal makes. */
const LITERALS = new Set<Node["kind"]>([
  "integer",
  "float",
  "string",
  "boolean",
  "nil",
  "interpolation",
  "array",
  "dictionary",
]);

/** The bodies that were checked stay in the file's tree, so its nodes are the keys of `tree`. */
export class CheckedFile {
  readonly source: SourceFile;
  readonly text: string;
  readonly lines: LineTable;
  /** The occurrences in what was checked. */
  readonly record: FileRecord;
  readonly tree: TypedTree;
  /** What each type name refers to; null where it names nothing that has a declaration. */
  readonly typeNames: ReadonlyMap<NamedTypeNode, Entity | null>;
  /** By the number of the record's symbol. */
  readonly entities: ReadonlyMap<number, Entity>;
  private readonly context: WalkContext;
  private readonly scopes = new Map<Node, Scope>();

  /** `roots` are the nodes to check, and `skipped` the declarations beside them. */
  constructor(
    readonly file: FileUnit,
    private readonly roots: readonly Node[],
    skipped: ReadonlySet<Node>,
  ) {
    const source = (this.source = file.source!);
    this.text = source.text;
    this.lines = linesOf(source);
    this.forEachNode(() => undefined);
    const skips = (declaration: Node): boolean => skipped.has(declaration);
    const typeName = (node: NamedTypeNode, scope: Scope): void => void this.scopes.set(node, scope);
    const expression: Probe["expression"] = ({ frame }, node) => void this.scopes.set(node, frame.scope);
    const { record, context } = runChecker(file, { skips, typeName, expression }, ({ kind }) => !LITERALS.has(kind));
    this.tree = context.tree;
    this.record = record;
    this.context = context;
    this.typeNames = context.tree.typeNames.targets;
    this.entities = preferringActive(context.out.entities(), record, file);
  }

  /** Visits what was checked, each node before its children. */
  forEachNode(visit: (node: Node) => void): void {
    forEachNode(this.source, this.roots, visit);
  }

  /** Undefined where the checker came to no type. It may still have unknown parts. */
  typeOf(node: Expression): Type | undefined {
    const type = this.tree.types.get(node) ?? this.tree.references.get(node)?.type;
    return type?.kind === "unknown" && !type.decl ? undefined : type;
  }

  /** Where a type name or an expression was checked. A callee has none: ask for its call's. */
  scopeOf(node: Node): Scope | undefined {
    return this.scopes.get(node);
  }

  /** The function, initializer, subscript or enum case that a call calls. */
  calleeOf(call: CallExpression): Reference | undefined {
    const { references } = this.tree;
    return references.get(call) ?? (call.kind === "call" ? references.get(call.callee) : undefined);
  }

  /** What an operator means: where it is a requirement and is used on a concrete type, that type's witness. */
  operatorOf(reference: Reference): Entity | null {
    return operatorWitness(this.context, reference) ?? reference.entity;
  }

  /** The associated type behind a type name that has no declaration, since its witness is inferred. */
  inferredBy(node: NamedTypeNode): AssociatedType | undefined {
    const scope = this.scopes.get(node);
    if (!scope || this.typeNames.get(node) !== null) return undefined;
    const base = node.base && signatureOf(scope.owner).reduce(withoutDynamicSelf(resolveType(node.base, scope)));
    const found = !base
      ? lookupType(node.name, scope)?.entity
      : base.kind === "nominal"
        ? typeMemberOf(base.decl, node.name, base, scope)
        : undefined;
    return found?.kind === "associatedType" ? found : undefined;
  }

  /** The innermost declaration whose text holds a place. */
  declarationAround(line: number, column: number): Declared | undefined {
    const isBefore = (a: number, b: number): boolean => a < line || (a === line && b <= column);
    const around = this.record.occurrences.findLast(
      ({ extent }) => extent && isBefore(extent.line, extent.column) && !isBefore(extent.endLine, extent.endColumn),
    );
    return around && (this.entities.get(around.symbol) as Declared | undefined);
  }
}

/** By the declaration that was checked; the whole file has none. */
const checked = new WeakMap<FileUnit, Map<Node | undefined, CheckedFile>>();

function remembered(file: FileUnit, key: Node | undefined, check: () => CheckedFile): CheckedFile {
  if (!checked.has(file)) checked.set(file, new Map());
  const known = checked.get(file)!;
  const result = known.get(undefined) ?? known.get(key) ?? check();
  if (key === undefined) known.clear();
  if (!known.has(undefined)) known.set(key, result);
  return result;
}

export function checkFile(file: FileUnit): CheckedFile {
  return remembered(file, undefined, () => new CheckedFile(file, file.source!.statements, new Set()));
}

/** Checks only the member or the top-level declaration that holds `pos`, and the heads of the types around it. */
export function checkAround(file: FileUnit, pos: number): CheckedFile {
  const skipped = new Set<Node>();
  const roots: Node[] = [];
  let innermost: Node | undefined;
  const visit = (node: Node): void => {
    if (node.kind === "ifConfig") return forEachChild(node, visit);
    const isAround = node.pos <= pos && pos < node.end;
    if (isAround) innermost = node;
    if ("modifiers" in node && !isAround) skipped.add(node);
    else if ("members" in node) forEachChild(node, visit);
    else roots.push(node);
  };
  file.source!.statements.forEach(visit);
  const check = (): CheckedFile => new CheckedFile(file, roots, skipped);
  return innermost ? remembered(file, innermost, check) : check();
}

export type WalkedFile = Pick<CheckedFile, "record" | "entities">;

/** The record and its declarations alone, for a question about many files. Nothing more is kept than already was. */
export function walkFile(file: FileUnit): WalkedFile {
  const known = checked.get(file)?.get(undefined);
  if (known) return known;
  const { record, context } = runChecker(file, {});
  return { record, entities: preferringActive(context.out.entities(), record, file) };
}

/** The one place where a feature's question starts the checker. */
export function runChecker(
  file: FileUnit,
  hooks: Partial<Probe>,
  wantsType?: TypedTree["wantsType"],
): ReturnType<typeof analyzeFile> {
  const { program, input } = file.module;
  const probe: Probe = {
    expression: () => undefined,
    takesPattern: () => false,
    typeName: () => undefined,
    skips: () => false,
    ...hooks,
  };
  return analyzeFile(program, input!.id, file.path, new TypedTree(wantsType, probe));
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
