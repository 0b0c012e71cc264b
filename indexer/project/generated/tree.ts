/**
 * The declarations that a build generates from a resource. They are written as Swift without bodies and parsed, and
 * every position is then moved into the resource's text, so that `def` leads there.
 */
import type { FileRecord } from "../../../store/record.js";
import { RelationRole, Role } from "../../../store/vocabulary.js";
import { parseSourceFile } from "../../syntax/parser.js";
import type { SourceFile } from "../../syntax/tree.js";
import type { ProjectModule } from "../model.js";
import { generateAssetSymbols } from "./asset-symbols.js";
import { ASSET_FILE } from "./assets.js";
import { generateCoreData } from "./core-data.js";
import { generateStringSymbols } from "./string-symbols.js";
import { ResourceError, SwiftText } from "./swift-text.js";
import { generateTuistAsset, generateTuistStrings, generateTuistTypes } from "./tuist-accessors.js";

/** `generated` is the same tree before it was moved, whose text shows what a change to the resource has changed. */
export function resourceTree(
  path: string,
  text: string,
  module: ProjectModule,
): { tree: SourceFile; generated: SourceFile; warning: string | undefined } {
  const out = new SwiftText();
  let warning: string | undefined;
  try {
    generate(out, path, text, module);
  } catch (error) {
    if (!(error instanceof ResourceError)) throw error;
    warning = error.message;
  }
  const parse = (): SourceFile => parseSourceFile(out.text, { isActive: () => true });
  const { statements } = parse();
  relocate(statements, out, new Set());
  return { tree: { text, statements, diagnostics: [] }, generated: parse(), warning };
}

function generate(out: SwiftText, path: string, text: string, module: ProjectModule): void {
  const { manifest, assetSymbols, tuist } = module.generated ?? {};
  if (path === manifest) {
    const target = new RegExp(`(?<=[tT]arget\\(\\s*name:\\s*")${module.name}(?=")`).exec(text);
    const pos = target?.index ?? 0;
    out.add("import Foundation", { pos, end: pos + (target?.[0].length ?? 0) });
    out.add("extension Bundle { static let module: Bundle }");
    if (tuist) generateTuistTypes(out, module, tuist);
  } else if (ASSET_FILE.test(path)) {
    if (assetSymbols) generateAssetSymbols(out, path, module, assetSymbols);
    if (tuist) generateTuistAsset(out, path, module, tuist);
  } else if (path.endsWith(".xcstrings")) {
    generateStringSymbols(out, path, text);
  } else if (path.endsWith(".strings")) {
    if (tuist) generateTuistStrings(out, path, text, tuist);
  } else {
    generateCoreData(out, text);
  }
}

function relocate(node: unknown, out: SwiftText, seen: Set<object>): void {
  if (typeof node !== "object" || node === null || seen.has(node)) return;
  seen.add(node);
  const fields = node as Record<string, unknown>;
  for (const [key, value] of Object.entries(fields)) {
    if (typeof value !== "number") relocate(value, out, seen);
    else if (value >= 0 && key === "end") fields[key] = out.originAt(value - 1).end;
    else if (value >= 0 && /^pos$|Pos$/.test(key)) fields[key] = out.originAt(value).pos;
  }
}

/** What a resource declares, and what that inherits from. Nobody wrote the other names in its declarations. */
export function resourceRecord(record: FileRecord): FileRecord {
  const occurrences = record.occurrences.flatMap((occurrence) => {
    const { kind, usr } = record.symbols[occurrence.symbol];
    const isDefinition = (occurrence.roles & Role.Definition) !== 0;
    if (isDefinition && kind !== "extension") return kind === "parameter" ? [] : occurrence;
    const isKept =
      isDefinition || (usr !== "" && occurrence.relations.some(({ roles }) => roles & RelationRole.BaseOf));
    return isKept ? { ...occurrence, roles: occurrence.roles | Role.Implicit } : [];
  });
  return { ...record, occurrences, problems: record.problems.filter(({ kind }) => kind !== "missing-module") };
}
