import * as scip from "../../proto/generated/scip.js";
import { isAccessor } from "../../store/names.js";
import type { RecordView } from "../../store/record-view.js";
import type { Extent, Occurrence, SymbolInfo } from "../../store/record.js";
import { OccurrenceFlag, Property, RelationRole, Role } from "../../store/vocabulary.js";
import { DEFINING_ROLES } from "../lookups/rows.js";
import { DocumentSource } from "./source.js";
import { scipKind } from "./symbols.js";

export type Relationship = scip.Relationship.$Properties;

export interface DocumentInput {
  path: string;
  text: string;
  /** One for each module that has the file. */
  records: RecordView[];
  isTest: boolean;
  locals: boolean;
  nameOf(symbol: SymbolInfo): string;
  relationshipsOf(usr: string): Relationship[];
}

const LANGUAGES: Record<string, string> = {
  swift: "Swift",
  c: "C",
  h: "C",
  m: "Objective_C",
  mm: "Objective_CPP",
  cc: "CPP",
  cpp: "CPP",
  cxx: "CPP",
  hpp: "CPP",
};

export function documentOf(input: DocumentInput): scip.Document.$Properties {
  return new DocumentBuilder(input).build();
}

class DocumentBuilder {
  private readonly language: string;
  private readonly source: DocumentSource;
  /** By place and symbol, since the modules of a file mostly agree. */
  private readonly occurrences = new Map<string, scip.Occurrence.$Properties>();
  private readonly symbols = new Map<string, scip.SymbolInformation.$Properties>();
  private readonly localNumbers = new Map<string, number>();

  constructor(private readonly input: DocumentInput) {
    const extension = input.path.slice(input.path.lastIndexOf(".") + 1);
    this.language = Object.hasOwn(LANGUAGES, extension) ? LANGUAGES[extension] : "";
    this.source = new DocumentSource(input.text, extension === "swift");
  }

  build(): scip.Document.$Properties {
    for (const record of this.input.records)
      for (const occurrence of record.occurrences()) this.add(record, occurrence);
    return {
      relativePath: this.input.path,
      language: this.language,
      positionEncoding: scip.PositionEncoding.UTF8CodeUnitOffsetFromLineStart,
      occurrences: [...this.occurrences.values()].sort(
        (a, b) => a.range![0] - b.range![0] || a.range![1] - b.range![1],
      ),
      symbols: [...this.symbols.values()],
    };
  }

  private add(record: RecordView, occurrence: Occurrence): void {
    const { line, column, roles, flags, extent } = occurrence;
    const info = record.symbol(occurrence.symbol);
    // An accessor or an extension stands on a name that is another symbol's.
    if (!info.usr || isAccessor(info) || info.kind === "extension" || line < 1 || column < 1) return;
    if (flags & OccurrenceFlag.LocalsOnly && !this.input.locals) return;
    if (roles & Role.Implicit) return this.addImplicit(record, occurrence, info);
    const length = this.source.tokenLength(occurrence, info);
    const symbol = this.nameOf(info);
    const key = `${line}:${column} ${symbol}`;
    if (length === 0 || this.occurrences.has(key)) return;

    const range = [line - 1, column - 1, column - 1 + length];
    const added: scip.Occurrence.$Properties = { range, symbol, symbolRoles: this.rolesOf(roles, info) };
    this.occurrences.set(key, added);
    if (!(roles & DEFINING_ROLES)) return;
    const { signature, documentation, commentStart } = this.source.describe(occurrence);
    if (extent) added.enclosingRange = rangeOf(extent, commentStart);
    // Of twins in exclusive branches, the active one is described.
    if (this.symbols.has(symbol) && (flags & OccurrenceFlag.Inactive || !documentation)) return;
    this.symbols.set(symbol, {
      ...this.informationOf(info),
      documentation: documentation ? [documentation] : [],
      signatureDocumentation: signature ? { language: this.language, text: signature } : undefined,
    });
  }

  /** An initializer that the compiler makes up has no text, so its type's definition serves as its own. */
  private addImplicit(record: RecordView, { roles, relations }: Occurrence, info: SymbolInfo): void {
    const parent = relations.find((relation) => relation.roles & RelationRole.ChildOf);
    const type = parent && record.symbol(parent.symbol);
    if (!(roles & Role.Definition) || info.kind !== "constructor" || !type?.usr || type.kind === "extension") return;
    const information = this.informationOf(info);
    const relationships = [...information.relationships!, { symbol: this.nameOf(type), isDefinition: true }];
    this.symbols.set(information.symbol!, { ...information, relationships });
  }

  private informationOf(info: SymbolInfo): scip.SymbolInformation.$Properties {
    const relationships = this.input.relationshipsOf(info.usr);
    return { symbol: this.nameOf(info), displayName: info.name, kind: scipKind(info), relationships };
  }

  private nameOf(info: SymbolInfo): string {
    if (!(info.properties & Property.Local)) return this.input.nameOf(info);
    if (!this.localNumbers.has(info.usr)) this.localNumbers.set(info.usr, this.localNumbers.size);
    return `local ${this.localNumbers.get(info.usr)}`;
  }

  private rolesOf(roles: number, { kind }: SymbolInfo): number {
    const { Definition, ForwardDefinition, Import, ReadAccess, WriteAccess, Test } = scip.SymbolRole;
    return (
      (roles & Role.Definition ? Definition : roles & Role.Declaration ? ForwardDefinition : 0) |
      (roles & Role.Read ? ReadAccess : 0) |
      (roles & Role.Write ? WriteAccess : 0) |
      (kind === "module" ? Import : 0) |
      (this.input.isTest ? Test : 0)
    );
  }
}

function rangeOf({ endLine, endColumn, ...start }: Extent, [line, column] = [start.line, start.column]): number[] {
  const range = line === endLine ? [line, column, endColumn] : [line, column, endLine, endColumn];
  return range.map((value) => value - 1);
}
