/** Finds in a file's tree what the compiler's records lack: where each declaration begins and ends. */
import { boundNames } from "../semantics/model/declare.js";
import type { Accessor, Declaration, SourceFile, Span, Statement } from "../syntax/tree.js";

export interface WrittenDeclaration {
  syntax: Declaration | Accessor;
  /** All of it; for an enum case, its own element. */
  span: Span;
  /** Where its body, its members or its initial value begin; its end if it has none. */
  headEnd: number;
}

/** The declarations outside bodies, in every `#if` branch, by the position at which the index has their definitions. */
export function writtenDeclarations(file: SourceFile): Map<number, WrittenDeclaration> {
  const found = new Map<number, WrittenDeclaration>();
  const addAccessors = (accessors: readonly Accessor[]): void => {
    for (const syntax of accessors)
      found.set(syntax.keywordPos, { syntax, span: syntax, headEnd: syntax.body?.pos ?? syntax.end });
  };
  const visit = (syntax: Statement): void => {
    if (syntax.kind === "ifConfig") return syntax.clauses.forEach(({ items }) => items.forEach(visit));
    if (!("modifiers" in syntax)) return;
    const add = (pos: number, headEnd = syntax.end, span: Span = syntax): unknown =>
      found.set(pos, { syntax, span, headEnd: headEnd > pos ? headEnd : span.end });
    if (syntax.kind === "extension") {
      const { extended } = syntax;
      add(extended.kind === "namedType" ? extended.namePos : extended.pos, syntax.openPos);
      add(extended.pos, syntax.openPos);
    } else if (syntax.kind === "enumCase") syntax.elements.forEach((element) => add(element.pos, element.end, element));
    else if (syntax.kind === "variable") {
      for (const { pattern, type, accessors } of syntax.bindings) {
        for (const { pos } of boundNames(pattern)) add(pos, (type ?? pattern).end);
        addAccessors(accessors);
      }
    } else if ("members" in syntax) add(syntax.namePos, syntax.openPos);
    else if ("parameters" in syntax) {
      const subscriptEnd = syntax.kind === "subscript" ? (syntax.where.at(-1)?.right ?? syntax.result)?.end : undefined;
      add(syntax.namePos, syntax.body?.pos ?? subscriptEnd);
      addAccessors(syntax.accessors);
    } else if ("namePos" in syntax) add(syntax.namePos);
    if ("members" in syntax) syntax.members.forEach(visit);
  };
  file.statements.forEach(visit);
  return found;
}
