/** What invalidation knows of a header, an implementation file or a storyboard. */
import type { FileRecord } from "../../store/record.js";
import { likelyNames } from "../clang/uses/names.js";
import { forEachChild, type Node } from "../syntax/children.js";
import type { SourceFile, Statement } from "../syntax/tree.js";
import { keyOf, scanKeys } from "./name-keys.js";
import { type DeclarationSummary, NO_NAME, type Summary, Trait } from "./summary.js";

/**
 * A header's macros can change what any other header declares, so every edit counts as a change of its imports, which
 * re-indexes its module and those that depend on that. Its declarations are listed for the Swift types that they name.
 */
export function summarizeHeader(tree: SourceFile, path: string, digest: string): Summary {
  const summary = { declarations: [] as DeclarationSummary[], imports: [`\0${path} ${digest}`] };
  const add = (node: Statement, owner: number): void => {
    if (node.kind === "import") return void summary.imports.push(`${node.path[0].name}\0`);
    if (node.kind === "ifConfig") return node.clauses[0].items.forEach((item) => add(item, owner));
    const named =
      node.kind === "variable" ? node.bindings[0].pattern : node.kind === "extension" ? node.extended : node;
    if (!("name" in named)) return;
    const name = keyOf(named.name);
    const mentions = new Set<number>();
    const mention = (each: Node): void => {
      if (each.kind === "namedType") mentions.add(keyOf(each.name));
      forEachChild(each, mention);
    };
    if ("members" in node) {
      node.inherited.forEach(mention);
      for (const member of node.members) add(member, name);
    } else mention(node);
    summary.declarations.push({ ...bareDeclaration(name), traits: traitsOf(node), owner, mentions: [...mentions] });
  };
  for (const statement of tree.statements) add(statement, NO_NAME);
  const uses = new Set<number>();
  scanKeys(tree.text, 0, tree.text.length, true, uses);
  return { ...summary, uses: Int32Array.from(uses) };
}

/** Objective-C spells a Swift name inside a longer one: `load(with:)` as `loadWithMode:`, `count` as `setCount:`. */
export function summarizeUses({ text }: SourceFile, record: FileRecord | undefined): Summary {
  const spelled = new Set(record ? text.match(/[A-Za-z_]\w*/g) : []);
  const reached = record?.symbols.flatMap(({ name, container }) => [name.split("(")[0], ...container.split(".")]) ?? [];
  const names = new Set([...reached, ...[...spelled].flatMap(likelyNames)]);
  return { declarations: [], imports: [], uses: Int32Array.from(new Set([...names].map(keyOf))) };
}

/** Adds to a Swift file's summary the names that `@objc(...)` states, which Objective-C uses in place of Swift's. */
export function withStatedNames(summary: Summary, { text }: SourceFile): Summary {
  for (const [, name] of text.matchAll(/@objc\(\s*(\w+)/g)) summary.declarations.push(bareDeclaration(keyOf(name)));
  return summary;
}

function bareDeclaration(name: number): DeclarationSummary {
  const nameless = { label: NO_NAME, owner: NO_NAME, extendedRoot: NO_NAME };
  return { ...nameless, traits: 0, name, fullName: name, fingerprint: [0, 0], mentions: [] };
}

function traitsOf(node: Statement): number {
  if (node.kind === "typealias") return Trait.Type;
  if (node.kind === "init") return Trait.Initializer | Trait.Constructs;
  if (!("members" in node)) return 0;
  const inherits = node.inherited.length > 0 ? Trait.Inherits : 0;
  return inherits | (node.kind === "extension" ? Trait.Extension : Trait.Type | Trait.Nominal);
}
