/** What swiftdex says of a block, laid out as a project in a scratch folder. */
import { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
import { TypedTree } from "../../indexer/semantics/inference/typed-tree.js";
import type { Entity } from "../../indexer/semantics/model/entities.js";
import type { Program } from "../../indexer/semantics/program.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import type { Span } from "../../indexer/syntax/tree.js";
import { analyzeFile } from "../../indexer/walk/index-file.js";
import { rowOf } from "../../query/lookups/rows.js";
import { printType } from "../../query/printing/types.js";
import type { StoreReader } from "../../store/reader.js";
import { OccurrenceFlag } from "../../store/vocabulary.js";
import type { Row } from "../support/score.js";
import { scratchFolder, withIndex } from "../support/scratch.js";
import type { Subject } from "./expectations.js";
import type { Answers } from "./judge.js";
import { type Block, bridgingHeaderOf, swiftFilesOf, textsOf } from "./pages.js";

export function ownAnswers(block: Block): Promise<Answers> {
  const { platform, objc, defines } = block.options;
  const root = scratchFolder({ ...textsOf(block), ...projectFiles(block) });
  return withIndex({ root, store: scratchFolder(), jobs: 1 }, async (index) => {
    await index.update({ platform: platform ?? (objc ? "macOS" : "Linux"), defines });
    const rows: Row[] = [];
    for await (const some of index.export({ locals: true })) rows.push(...some);
    const supplementary = await index.query(supplementaryRows);
    // What could not be imported or typed shows in the expectations about it.
    const problems = (await index.problems()).filter(({ kind }) => ["syntax", "budget", "fault"].includes(kind));
    const expectsSome = block.expectations.some(({ kind }) => kind === "error" || kind === "warning");
    const checked = (expectsSome ? await index.check() : []).flatMap(({ path, diagnostics }) =>
      diagnostics.filter(({ code }) => code !== "syntax").map((each) => ({ ...each, path })),
    );
    const { program, texts } = await index.session.compilation();
    const moduleIdOf = (path: string): string => texts.project.modules.find(({ files }) => files.includes(path))!.id;
    return {
      rows,
      supplementary,
      diagnostics: [...problems.map((problem) => ({ ...problem, severity: "error" as const })), ...checked],
      typeOf: (subject) => typeOf(program, moduleIdOf(subject.path), subject),
    };
  });
}

async function supplementaryRows({ reader }: { reader: StoreReader }): Promise<Row[]> {
  const records = await Promise.all((await reader.units()).map(({ number }) => reader.record(number)));
  return records.flatMap((record) =>
    record
      .occurrences()
      .filter(({ flags }) => flags & OccurrenceFlag.Supplementary)
      .map((occurrence) => rowOf({ record, occurrence })),
  );
}

/** A manifest where there is a C module, since only that can state one. */
function projectFiles({ modules, options: { mode, features, compiler, deployment } }: Block): Record<string, string> {
  const version: Record<string, string> = compiler ? { ".swift-version": compiler } : {};
  const namesBefore = (index: number): string[] => modules.slice(0, index).map(({ name }) => name);
  if (modules.every((module) => swiftFilesOf(module).length > 0)) {
    const stated = modules.map((module, index) => ({
      ...{ name: module.name, sources: [module.name], dependencies: namesBefore(index) },
      ...{ languageMode: mode, features, bridgingHeader: bridgingHeaderOf(module) },
    }));
    return { ...version, "swiftdex.json": JSON.stringify({ modules: stated, deploymentTarget: deployment }) };
  }
  const settings = [`.swiftLanguageMode(.v${mode})`, ...features.map((name) => `.enableUpcomingFeature("${name}")`)];
  const targets = modules.map((module, index) => {
    const rest = swiftFilesOf(module).length ? `swiftSettings: [${settings.join(", ")}]` : `publicHeadersPath: "."`;
    const dependencies = JSON.stringify(namesBefore(index));
    return `.target(name: "${module.name}", dependencies: ${dependencies}, path: "${module.name}", ${rest})`;
  });
  const manifest = `let package = Package(name: "Rule", targets: [${targets.join(", ")}])`;
  return { ...version, "Package.swift": `// swift-tools-version:6.0\nimport PackageDescription\n${manifest}\n` };
}

function typeOf(program: Program, moduleId: string, { path, line, column, endColumn }: Subject): string | undefined {
  const file = program.sourceModule(moduleId)!.file(path)!;
  const lines = new LineTable(file.source!.text);
  const [pos, end] = [lines.offset(line, column), lines.offset(line, endColumn)];
  const isSubject = (node: Span): boolean => node.pos === pos && node.end === end;
  const tree = new TypedTree(isSubject);
  analyzeFile(program, moduleId, path, tree);
  const type = [...tree.types].findLast(([node]) => isSubject(node))?.[1];
  // The innermost declaration around it names the generic parameters.
  let owner: Entity = file.module;
  let ownerPos = -1;
  for (const [node, [entity]] of [...file.declared, ...tree.declared])
    if (entity && node.pos > ownerPos && node.pos <= pos && end <= node.end) [owner, ownerPos] = [entity, node.pos];
  return type && printType(type, signatureOf(owner));
}
