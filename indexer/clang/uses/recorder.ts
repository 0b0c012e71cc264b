/** The record of a file that is not Swift: certain uses as references, and possible ones as unresolved names. */
import type { FileRecord, Link, Relation } from "../../../store/record.js";
import { type LinkKind, RelationRole, Role, type SymbolKind } from "../../../store/vocabulary.js";
import type { Declared } from "../../semantics/model/entities.js";
import { LineTable } from "../../syntax/lines.js";
import { RecordBuilder } from "../../walk/record-builder.js";
import type { ObjectiveCNames } from "./names.js";

/** A declaration that no header has, so that Swift has no entity for it. */
export interface LocalSymbol {
  usr: string;
  name: string;
  kind: SymbolKind;
  container: string;
}

export class UseRecorder {
  readonly out: RecordBuilder;
  /** The symbol of the method around the code in hand. */
  holder: number | undefined = undefined;
  private readonly locals = new Map<number, LocalSymbol>();
  private readonly links: (Pick<Link, "kind" | "from" | "to"> & { pos: number })[] = [];

  constructor(
    private readonly text: string,
    readonly names: ObjectiveCNames,
  ) {
    this.out = new RecordBuilder(text);
  }

  symbol(target: Declared | LocalSymbol): number {
    if ("head" in target) return this.out.symbol(target);
    const index = this.out.foreignSymbol(target.name, target.usr, target.kind);
    this.locals.set(index, target);
    return index;
  }

  use(target: Declared | LocalSymbol, pos: number, roles = 0, more: Relation[] = []): void {
    this.add(this.symbol(target), pos, roles, more);
  }

  /** It is stored under the Swift name of each member that it may mean, where `refs` looks for it. */
  possibleUse(selector: string, pos: number, roles: (member: Declared) => number): void {
    const byName = new Map(this.names.candidates(selector).map((member) => [member.name, member]));
    for (const [name, member] of byName) this.unresolved(name, pos, roles(member));
  }

  unresolved(name: string, pos: number, roles = 0): void {
    this.add(this.out.foreignSymbol(name), pos, roles, []);
  }

  link(kind: LinkKind, from: number, to: number, pos: number): void {
    this.links.push({ kind, from, to, pos });
  }

  finish(path: string, module: string): FileRecord {
    const record = this.out.finish(path, module);
    for (const [index, { container }] of this.locals)
      if (record.symbols[index].module === "") Object.assign(record.symbols[index], { container, module });
    const lines = new LineTable(this.text);
    const plain = { extension: -1, conditions: "", inactive: false };
    for (const { pos, ...link } of this.links)
      record.links.push({ ...link, ...plain, line: lines.line(pos), column: lines.column(pos) });
    return record;
  }

  private add(symbol: number, pos: number, roles: number, more: Relation[]): void {
    const held = RelationRole.ContainedBy | (roles & Role.Call ? RelationRole.CalledBy : 0);
    const relations = this.holder === undefined ? more : [{ roles: held, symbol: this.holder }, ...more];
    this.out.add(symbol, pos, Role.Reference | roles, relations);
  }
}
