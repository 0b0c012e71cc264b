/** Adds to a header's record what its Swift declarations have no place for. */
import type { FileRecord, Relation, SymbolInfo } from "../../store/record.js";
import { OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { LineTable } from "../syntax/lines.js";
import { NONE } from "../syntax/nodes.js";
import type { SourceFile, Statement, VariableDeclaration } from "../syntax/tree.js";
import { describe } from "../walk/symbols.js";
import { tokenize } from "./preprocessor/lexer.js";
import type { ObjectiveCNames } from "./uses/names.js";

export function headerRecord(record: FileRecord, tree: SourceFile, names: ObjectiveCNames): FileRecord {
  // A header that only Objective-C includes is inactive to Swift, but is compiled all the same.
  for (const occurrence of record.occurrences) occurrence.flags &= ~OccurrenceFlag.Inactive;
  for (const link of record.links) link.inactive = false;
  const additions = new Additions(record, tree.text);
  additions.addTypeNames(names);
  for (const property of variablesIn(tree.statements)) additions.addAccessors(property);
  record.occurrences.sort((a, b) => a.line - b.line || a.column - b.column);
  return record;
}

function variablesIn(statements: readonly Statement[]): VariableDeclaration[] {
  return statements.flatMap((node) => {
    if (node.kind === "ifConfig") return variablesIn(node.clauses[0].items);
    return node.kind === "variable" ? node : "members" in node ? variablesIn(node.members) : [];
  });
}

class Additions {
  private readonly lines: LineTable;
  private readonly indexes: Map<string, number>;

  constructor(
    private readonly record: FileRecord,
    private readonly text: string,
  ) {
    this.lines = new LineTable(text);
    this.indexes = new Map(record.symbols.map(({ usr }, index) => [usr, index]));
  }

  /** The classes and protocols that the header mentions, and the project's other types. */
  addTypeNames(names: ObjectiveCNames): void {
    const { record, lines, text } = this;
    const taken = new Set(record.occurrences.map(({ line, column }) => `${line}:${column}`));
    const tokens = tokenize({ path: record.path, text, isSystem: false });
    let isInDirective = false;
    tokens.forEach((token, index) => {
      if (token.startsLine) isInDirective = token.text === "#";
      if (isInDirective || token.kind !== "identifier") return;
      if (taken.has(`${lines.line(token.pos)}:${lines.column(token.pos)}`)) return;
      const type = names.typeAt(tokens, index) ?? names.global(token.text);
      if (type?.kind === "nominal" || type?.kind === "alias") this.add(describe(type), token.pos, Role.Reference);
    });
  }

  /** As in Clang's index, a property declares its getter and its setter. */
  addAccessors({ usr = "", bindings: [{ pattern, accessors }] }: VariableDeclaration): void {
    const [, owner, side] = /^(c:objc.*)\((c?)py\)/.exec(usr) ?? [];
    const symbol = this.indexes.get(usr);
    if (owner === undefined || symbol === undefined || pattern.pos < 0) return;
    const property = this.record.symbols[symbol];
    for (const { kind, attributes } of accessors) {
      const subkind = kind === "get" ? "getter" : "setter";
      const accessor: SymbolInfo = {
        ...property,
        usr: `${owner}(${side ? "cm" : "im"})${attributes[0].argumentText}`,
        name: `${subkind}:${property.name}`,
        kind: side ? "class-method" : "instance-method",
        subkind,
      };
      const relations = [{ roles: RelationRole.ChildOf | RelationRole.AccessorOf, symbol }];
      this.add(accessor, pattern.pos, Role.Definition | Role.Implicit, relations);
    }
  }

  private add(info: SymbolInfo, pos: number, roles: number, relations: Relation[] = NONE): void {
    const { record, lines, indexes } = this;
    if (!indexes.has(info.usr)) indexes.set(info.usr, record.symbols.push(info) - 1);
    const place = { line: lines.line(pos), column: lines.column(pos) };
    record.occurrences.push({
      symbol: indexes.get(info.usr)!,
      ...place,
      roles,
      flags: 0,
      relations,
      extent: undefined,
    });
  }
}
