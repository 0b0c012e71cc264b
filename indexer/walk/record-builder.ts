import type { Extent, FileRecord, Link, Occurrence, Problem, Relation, SymbolInfo } from "../../store/record.js";
import {
  type LinkKind,
  OccurrenceFlag,
  Property,
  RelationRole,
  Role,
  type SymbolKind,
} from "../../store/vocabulary.js";
import type { Entity } from "../semantics/model/entities.js";
import { NONE } from "../semantics/model/types.js";
import { LineTable } from "../syntax/lines.js";
import type { Span } from "../syntax/tree.js";
import { describe, isHiddenBySdk } from "./symbols.js";

interface HeldBy {
  containers: readonly Entity[];
  relations: readonly Relation[];
}

/** Collects the record of one file. */
export class RecordBuilder {
  /** `OccurrenceFlag` bits that every occurrence gets for now. */
  flags = 0;
  /** The declarations that hold the code being walked, and the function among them that makes its calls. */
  containers: readonly Entity[] = NONE;
  caller: Entity | undefined = undefined;
  /** The relations to the current containers, which most uses share: of a plain use, and of a call. */
  private held: HeldBy | undefined = undefined;
  private heldCall: HeldBy | undefined = undefined;
  private readonly lines: LineTable;
  private readonly symbols: SymbolInfo[] = [];
  private readonly indexes = new Map<Entity, number>();
  private readonly byUsr = new Map<string, number>();
  private readonly hidden = new Set<number>();
  private readonly occurrences: Occurrence[] = [];
  private readonly links: Link[] = [];
  private readonly problems: Problem[] = [];

  constructor(text: string) {
    this.lines = new LineTable(text);
  }

  symbol(entity: Entity): number {
    let index = this.indexes.get(entity);
    if (index === undefined) {
      const info = describe(entity);
      // The USR of a local is long, and is shared only by twins, whose uses need not meet.
      index =
        info.properties & Property.Local || info.kind === "parameter" ? this.symbols.push(info) - 1 : this.intern(info);
      this.indexes.set(entity, index);
      if (isHiddenBySdk(entity)) this.hidden.add(index);
    }
    return index;
  }

  /** The declaration behind each symbol that has one. */
  entities(): Map<number, Entity> {
    const entities = new Map<number, Entity>();
    for (const [key, index] of this.indexes) if (!entities.has(index)) entities.set(index, key);
    return entities;
  }

  /** A symbol that has no declaration here: a missing module, or with no USR, an unresolved name. */
  foreignSymbol(name: string, usr = "", kind: SymbolKind = "unknown"): number {
    const key = usr || ` ${name}`;
    return (
      this.byUsr.get(key) ??
      this.intern({ usr, name, kind, subkind: undefined, properties: 0, module: "", container: "" }, key)
    );
  }

  /** Twins in exclusive branches are one symbol. */
  private intern(info: SymbolInfo, key = info.usr): number {
    let index = this.byUsr.get(key);
    if (index === undefined) {
      index = this.symbols.push(info) - 1;
      if (key) this.byUsr.set(key, index);
    }
    return index;
  }

  relation(roles: number, entity: Entity): Relation {
    return { roles, symbol: this.symbol(entity) };
  }

  add(symbol: number, pos: number, roles: number, relations: readonly Relation[], flags = 0, span?: Span): void {
    if (pos < 0) return;
    if (this.hidden.size && this.hidden.has(symbol)) flags |= OccurrenceFlag.Supplementary;
    const { properties, kind, usr } = this.symbols[symbol];
    // The definition of a function's parameter is recorded even where its uses are not.
    const isLocal =
      properties & Property.Local &&
      !(kind === "parameter" && roles & Role.Definition && !(flags & OccurrenceFlag.LocalsOnly));
    const line = this.lines.line(pos);
    this.occurrences.push({
      symbol,
      line,
      column: this.lines.column(pos, line),
      roles,
      flags: this.flags | flags | (isLocal && usr ? OccurrenceFlag.LocalsOnly : 0),
      relations,
      extent: span && this.extent(span),
    });
  }

  /** A use, related to the declarations that hold it. */
  use(symbol: number, pos: number, roles: number, more: readonly Relation[] = NONE, flags = 0): void {
    const caller = roles & Role.Call ? this.caller : undefined;
    let held = caller ? this.heldCall : this.held;
    if (held?.containers !== this.containers) {
      held = this.heldBy(caller);
      if (caller) this.heldCall = held;
      else this.held = held;
    }
    const relations = more.length ? held.relations.concat(more) : held.relations;
    this.add(symbol, pos, Role.Reference | roles, relations, flags);
  }

  private heldBy(caller: Entity | undefined): HeldBy {
    const { containers } = this;
    const rolesOf = (container: Entity): number =>
      RelationRole.ContainedBy | (container === caller ? RelationRole.CalledBy : 0);
    return { containers, relations: containers.map((each) => this.relation(rolesOf(each), each)) };
  }

  unresolved(name: string, pos: number, roles: number): void {
    if (name) this.use(this.foreignSymbol(name), pos, roles);
  }

  link(kind: LinkKind, from: Entity, to: Entity, pos: number, extension?: Entity, conditions = ""): void {
    if (pos < 0) return;
    this.links.push({
      kind,
      from: this.symbol(from),
      to: this.symbol(to),
      line: this.lines.line(pos),
      column: this.lines.column(pos),
      extension: extension ? this.symbol(extension) : -1,
      conditions,
      inactive: (this.flags & OccurrenceFlag.Inactive) !== 0,
    });
  }

  problem(kind: Problem["kind"], pos: number, message: string): void {
    const at = Math.max(pos, 0);
    this.problems.push({ kind, line: this.lines.line(at), column: this.lines.column(at), message });
  }

  /** Runs `walk` for the code of an `#if` clause. */
  inClause(isActive: boolean, walk: () => void): void {
    this.withFlags(isActive ? 0 : OccurrenceFlag.Inactive, walk);
  }

  withFlags(added: number, walk: () => void): void {
    const { flags } = this;
    this.flags |= added;
    walk();
    this.flags = flags;
  }
  withoutCaller(walk: () => void): void {
    const { caller } = this;
    this.caller = undefined;
    walk();
    this.caller = caller;
  }

  private extent({ pos, end }: Span): Extent {
    const { lines } = this;
    return { line: lines.line(pos), column: lines.column(pos), endLine: lines.line(end), endColumn: lines.column(end) };
  }

  finish(path: string, module: string): FileRecord {
    const { symbols, links } = this;
    const byPlace = (a: Occurrence | Problem, b: Occurrence | Problem): number =>
      a.line - b.line || a.column - b.column;
    return {
      path,
      module,
      symbols,
      occurrences: this.occurrences.sort(byPlace),
      links,
      problems: this.problems.sort(byPlace),
    };
  }
}
