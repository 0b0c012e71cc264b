import { isAccessor, isLocal } from "../../store/names.js";
import type { FileRecord, Occurrence } from "../../store/record.js";
import { OccurrenceFlag, Property, Role } from "../../store/vocabulary.js";
import { LineTable } from "../syntax/lines.js";
import type { SourceFile } from "../syntax/tree.js";
import { deriveLinks } from "./links.js";
import type { CompilerRecord } from "./record-file.js";
import { scopeOfUsr, type UsrScope } from "./usr-scope.js";
import { writtenDeclarations, type WrittenDeclaration } from "./written-declarations.js";

/** Makes our records of the compiler's. */
export class RecordConverter {
  private readonly scopes = new Map<string, UsrScope>();

  /** Adds to `record`. The tree of a file that is not Swift is empty. */
  convert(record: CompilerRecord, path: string, module: string, tree: SourceFile): FileRecord {
    const { symbols, occurrences } = record;
    const lines = new LineTable(tree.text);
    const written = writtenDeclarations(tree);
    const writtenAt = ({ line, column }: Occurrence): WrittenDeclaration | undefined =>
      written.get(lines.offset(line, column));

    for (const symbol of symbols) {
      // Nothing looks for these by name, and they are half of all symbols.
      if (isLocal(symbol) || symbol.kind === "extension") continue;
      const scope = this.scopeOf(symbol.usr);
      symbol.module = scope.module;
      symbol.container = scope.containers.join(".");
    }
    occurrences.sort((a, b) => a.line - b.line || a.column - b.column);
    for (const occurrence of occurrences) {
      const symbol = symbols[occurrence.symbol];
      const isDefining = (occurrence.roles & (Role.Definition | Role.Declaration)) !== 0;
      // The definition of a parameter is recorded even where its uses are not.
      if (symbol.properties & Property.Local && !(isDefining && symbol.kind === "parameter"))
        occurrence.flags = OccurrenceFlag.LocalsOnly;
      if (!isDefining) continue;
      symbol.module ||= module;
      const declaration = occurrence.roles & Role.Implicit ? undefined : writtenAt(occurrence);
      if (!declaration || isAccessor(symbol) !== "keywordPos" in declaration.syntax) continue;
      const { pos, end } = declaration.span;
      const [line, column] = [lines.line(pos), lines.column(pos)];
      occurrence.extent = { line, column, endLine: lines.line(end), endColumn: lines.column(end) };
    }

    const links = deriveLinks(record, {
      scopeOf: (usr) => this.scopeOf(usr),
      isSuppression: ({ line, column }) => tree.text[lines.offset(line, column)] === "~",
      conditionsOf(extension) {
        const syntax = writtenAt(extension)?.syntax;
        const where = syntax?.kind === "extension" ? syntax.where : [];
        if (where.length === 0) return "";
        return tree.text.slice(where[0].left.pos, where[where.length - 1].right.end).replace(/\s+/g, " ");
      },
    });
    return { path, module, symbols, occurrences, links, problems: [] };
  }

  private scopeOf(usr: string): UsrScope {
    let scope = this.scopes.get(usr);
    if (!scope) this.scopes.set(usr, (scope = scopeOfUsr(usr)));
    return scope;
  }
}
