/** Which declarations differ between two texts of a file. Moving one, or editing a comment around it, changes nothing. */
import { boundNames } from "../../indexer/semantics/model/declare.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import { parseSourceFile } from "../../indexer/syntax/parser.js";
import type { Declaration, Statement, TypeNode } from "../../indexer/syntax/tree.js";
import type { Place } from "../lookups/rows.js";

export interface FileChanges {
  /** Where the index has the new or edited declarations, or, for an extension, where it starts. */
  places: Omit<Place, "path">[];
  /** What is gone, or has another signature: its uses may now mean a namesake. An extension has its type's name. */
  former: { name: string; typeName: string | undefined }[];
  /** Imports, operators, top-level code or a syntax error, which may bear on every declaration of the file. */
  isWhole: boolean;
  /** An operator or a precedence group, which bears on other files too. */
  isGlobal: boolean;
}

interface Piece {
  /** Its own text, after the heads of the types and the `#if` conditions around it. */
  key: string;
  /** The same, without a body or an initial value. */
  signature: string;
  kind: Statement["kind"];
  names: { name: string; pos: number }[];
  typeName: string | undefined;
}

export function compareTexts(before: string, after: string): FileChanges {
  const [old, now] = [before, after].map((text) => piecesOf(text.replace(/\r\n?/g, "\n")));
  const [oldKeys, newKeys] = [old, now].map(({ pieces }) => new Set(pieces.map(({ key }) => key)));
  const added = now.pieces.filter(({ key }) => !oldKeys.has(key));
  const removed = old.pieces.filter(({ key }) => !newKeys.has(key));
  const signatures = new Set(now.pieces.map(({ signature }) => signature));
  const gone = removed.filter(({ signature }) => !signatures.has(signature));
  const both = [...added, ...removed];
  const lines = new LineTable(now.text);
  return {
    places: added.flatMap(({ names }) =>
      names.map(({ pos }) => ({ line: lines.line(pos), column: lines.column(pos) })),
    ),
    former: gone.flatMap(({ names, typeName }) => names.map(({ name }) => ({ name, typeName }))),
    isWhole: old.hasErrors || now.hasErrors || both.some(({ names }) => names.length === 0),
    isGlobal: both.some(({ kind }) => kind === "operator" || kind === "precedenceGroup"),
  };
}

function piecesOf(text: string): { text: string; pieces: Piece[]; hasErrors: boolean } {
  const file = parseSourceFile(text, { isActive: () => true, skipBodies: true });
  const pieces: Piece[] = [];
  const visit = (syntax: Statement, scope: string, typeName: string | undefined): void => {
    if (syntax.kind === "ifConfig") {
      for (const { condition, items } of syntax.clauses) {
        scope += `#${condition ? text.slice(condition.pos, condition.end) : "else"}\n`;
        for (const item of items) visit(item, scope, typeName);
      }
      return;
    }
    const names = "modifiers" in syntax ? namesOf(syntax) : [];
    if (!("members" in syntax)) {
      const [key, signature] = [syntax.end, signatureEnd(syntax)].map((end) => scope + text.slice(syntax.pos, end));
      pieces.push({ key, signature, kind: syntax.kind, names, typeName });
      return;
    }
    const head = `${scope}${text.slice(syntax.pos, syntax.openPos)}{`;
    // The order of cases and stored properties decides raw values, `allCases`, and what is compared or coded first.
    const layout = syntax.members.filter(isLaidOut).flatMap(namesOf);
    const key = head + layout.map(({ name }) => name).join();
    // An extension that states nothing is no more than its members.
    if (syntax.kind !== "extension" || syntax.inherited.length > 0)
      pieces.push({ key, signature: head, kind: syntax.kind, names, typeName });
    for (const member of syntax.members) visit(member, head, names[0].name);
  };
  for (const statement of file.statements) visit(statement, "", undefined);
  return { text, pieces, hasErrors: file.diagnostics.length > 0 };
}

function signatureEnd(syntax: Statement): number {
  if (syntax.kind === "variable" && syntax.bindings.length === 1) return syntax.bindings[0].type?.end ?? syntax.end;
  if (syntax.kind === "subscript") return (syntax.where.at(-1)?.right ?? syntax.result ?? syntax).end;
  return "parameters" in syntax ? (syntax.body?.pos ?? syntax.end) : syntax.end;
}

function isLaidOut(member: Declaration): boolean {
  if (member.kind !== "variable") return member.kind === "enumCase";
  return member.bindings.some(({ accessors }) =>
    accessors.every(({ kind }) => kind === "willSet" || kind === "didSet"),
  );
}

function namesOf(syntax: Declaration): Piece["names"] {
  if (syntax.kind === "extension") return [{ name: nameOfType(syntax.extended), pos: syntax.pos }];
  if (syntax.kind === "enumCase") return syntax.elements;
  if (syntax.kind === "variable") return syntax.bindings.flatMap(({ pattern }) => boundNames(pattern));
  return "namePos" in syntax ? [{ name: syntax.name, pos: syntax.namePos }] : [];
}

function nameOfType(type: TypeNode): string {
  if (type.kind === "namedType") return type.name;
  return type.kind === "arrayType" ? "Array" : type.kind === "dictionaryType" ? "Dictionary" : "Optional";
}
