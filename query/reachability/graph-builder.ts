/** From records to the graph of uses. Wherever a record is in doubt, the graph has every use that may be meant. */
import { baseName, isAccessor, isLocal } from "../../store/names.js";
import type { RecordView } from "../../store/record-view.js";
import type { Occurrence, SymbolInfo } from "../../store/record.js";
import { OccurrenceFlag, Role } from "../../store/vocabulary.js";
import { DISPATCH_LINKS } from "../lookups/links.js";
import { type NodeKind, type UseGraph, UseNode } from "./graph.js";
import { type Held, Holders } from "./holders.js";

/** Identifiers, operators, and the bracket of a subscript. */
const TOKEN = /[\w$\P{ASCII}]+|[-/=+!*%<>&|^~?]+|\.\.[-./=+!*%<>&|^~?]*|(?<=[\w)\]?!])\[/gu;
const HOLDS_MEMBERS = new Set(["class", "struct", "enum", "protocol", "extension"]);

interface Entry {
  node: UseNode;
  occurrences: Occurrence[];
}

export class GraphBuilder {
  private readonly byUsr = new Map<string, UseNode>();
  private readonly names = new Map<string, UseNode>();
  private readonly files = new Map<string, UseNode>();

  constructor(private readonly linesOf: (path: string) => readonly string[]) {}

  add(record: RecordView, moduleId: string): void {
    const file = nodeIn(this.files, record.path, "file");
    const entries = new Map<number, Entry>();
    for (let number = 0; number < record.symbolCount; number++) {
      const symbol = record.symbol(number);
      if (isLocal(symbol) || isAccessor(symbol) || symbol.subkind === "generic-type-parameter") continue;
      entries.set(number, { node: this.nodeOf(symbol), occurrences: record.occurrencesOf(number) });
    }
    const isSwift = record.path.endsWith(".swift");
    const holders = isSwift ? this.define(record, moduleId, entries) : new Holders<UseNode>([], () => {});
    const holderAt = (line: number, column: number): UseNode => holders.at(line, column)?.holder ?? file;
    const doubtful = new Set<Held<UseNode> | undefined>();

    for (const { node, occurrences } of entries.values()) {
      const { kind, name, usr } = node.symbol;
      for (const { line, column, roles } of occurrences) {
        if (!isSwift && roles & (Role.Definition | Role.Declaration)) node.use(file);
        if (!(roles & Role.Reference)) continue;
        const holder = holderAt(line, column);
        // The text tells which type is made, and with which labels.
        if (isSwift && !usr && name === "init") doubtful.add(holders.at(line, column));
        else holder.use(node);
        // `Point.init` as a value takes every property, and has no label that would be recorded as a use of one.
        if (kind === "constructor" && !(roles & Role.Call)) this.useWords(holder, name.slice("init".length));
      }
    }

    for (const { kind, from, to, line, column } of record.links()) {
      const [source, target] = [entries.get(from)?.node, entries.get(to)?.node];
      if (!target) continue;
      // `override` does not compile without its base, also in a local class.
      if (kind === "overrides") (source ?? holderAt(line, column)).use(target);
      if (!source) continue;
      if (DISPATCH_LINKS.includes(kind)) target.alternatives.push(source);
      else if (kind === "extends" && source.kind === "declaration" && !source.extended) {
        source.extended = target;
        source.use(target);
        target.extensions.push(source);
      }
    }

    for (const { kind, line, column } of record.problems())
      if (kind !== "missing-module") doubtful.add(kind === "syntax" ? undefined : holders.at(line, column));
    for (const held of doubtful) {
      const lines = this.linesOf(record.path).slice(held && held.extent.line - 1, held?.extent.endLine);
      this.useWords(held?.holder ?? file, lines.join("\n"));
    }
  }

  finish(): UseGraph {
    const { byUsr, names, files } = this;
    const all = [...byUsr.values()];
    const declarations = all.filter(({ kind }) => kind === "declaration");
    const inactive = new Map<string, UseNode[]>();
    for (const node of declarations) {
      if (node.symbol.kind === "extension") continue;
      const name = baseName(node.symbol.name);
      names.get(nameKey(name))?.alternatives.push(node);
      if (name === "init" && node.owner) names.get(nameKey(node.owner.symbol.name))?.alternatives.push(node);
      if (node.definitions.every(({ isInactive }) => isInactive))
        inactive.set(twinKey(node), [...(inactive.get(twinKey(node)) ?? []), node]);
    }
    // Under other conditions, a use that was bound to a namesake may mean the declaration that is inactive here.
    for (const node of inactive.size > 0 ? all : [])
      for (const twin of inactive.get(twinKey(node)) ?? []) if (twin !== node) node.alternatives.push(twin);
    return { declarations, externals: all.filter(({ kind }) => kind === "external"), names, files, byUsr };
  }

  private define(record: RecordView, moduleId: string, entries: Map<number, Entry>): Holders<UseNode> {
    const written: Held<UseNode>[] = [];
    const implicit: [UseNode, Occurrence][] = [];
    for (const [number, { node, occurrences }] of entries) {
      for (const occurrence of node.kind === "name" ? [] : occurrences) {
        const { line, column, roles, flags, extent } = occurrence;
        if (!(roles & Role.Definition) || (!extent && node.symbol.kind !== "constructor")) continue;
        node.kind = "declaration";
        node.symbol = record.symbol(number);
        const isInactive = (flags & OccurrenceFlag.Inactive) !== 0;
        node.definitions.push({ path: record.path, moduleId, line, column, extent, isInactive });
        if (extent) written.push({ holder: node, extent });
        else implicit.push([node, occurrence]);
      }
    }
    const holders = new Holders(written, (inner, outer) => nest(inner.holder, outer.holder));
    for (const [node, { line, column }] of implicit) {
      const type = holders.at(line, column)?.holder;
      if (type) nest(node, type);
    }
    return holders;
  }

  private useWords(holder: UseNode, text: string): void {
    for (const [token] of text.matchAll(TOKEN))
      holder.use(nodeIn(this.names, token === "[" ? "subscript" : nameKey(token), "name"));
  }

  private nodeOf(symbol: SymbolInfo): UseNode {
    if (!symbol.usr) return nodeIn(this.names, nameKey(baseName(symbol.name)), "name");
    let node = this.byUsr.get(symbol.usr);
    if (!node) this.byUsr.set(symbol.usr, (node = new UseNode("external", symbol)));
    return node;
  }
}

function nest(inner: UseNode, outer: UseNode): void {
  if (inner === outer) return;
  inner.use(outer);
  // The variables of `let (a, b) = …` share one extent, and stand or fall together.
  if (!HOLDS_MEMBERS.has(outer.symbol.kind)) {
    outer.use(inner);
    if (outer.parent) nest(inner, outer.parent);
  } else if (!inner.parent) {
    inner.parent = outer;
    outer.members.push(inner);
  }
}

/** `$count` and `_count` are uses of a wrapped `count`. */
export function nameKey(name: string): string {
  return name.replace(/^[$_](?=.)/, "");
}

function twinKey({ symbol: { name, container } }: UseNode): string {
  const base = baseName(name);
  return base === "init" ? `${container}.init` : base;
}

function nodeIn(nodes: Map<string, UseNode>, name: string, kind: NodeKind): UseNode {
  let node = nodes.get(name);
  if (!node) {
    const unknown = { usr: "", kind: "unknown", subkind: undefined, properties: 0, module: "", container: "" } as const;
    nodes.set(name, (node = new UseNode(kind, { name, ...unknown })));
  }
  return node;
}
