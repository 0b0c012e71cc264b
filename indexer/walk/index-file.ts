import type { FileRecord } from "../../store/record.js";
import { checkTopLevelStatement } from "../semantics/inference/bodies.js";
import { Excerpt } from "../semantics/inference/excerpt.js";
import { TypedTree } from "../semantics/inference/typed-tree.js";
import { Closure } from "../semantics/model/entities.js";
import type { Scope } from "../semantics/model/scope.js";
import { NONE } from "../semantics/model/types.js";
import type { Program } from "../semantics/program.js";
import type { Statement } from "../syntax/tree.js";
import { WalkContext } from "./context.js";
import { inside, walkDeclaration } from "./declarations.js";
import { walkStatement } from "./statements.js";

interface WalkedFile {
  record: FileRecord;
  context: WalkContext;
}

export function indexFile(program: Program, moduleId: string, path: string): FileRecord {
  return walkFile(program, moduleId, path, undefined).record;
}

/** A record that has every use and definition of the names with these letters, and few others. */
export function indexExcerpt(program: Program, moduleId: string, path: string, letters: string): FileRecord {
  const tree = new TypedTree();
  tree.excerpt = new Excerpt(program.sourceModule(moduleId)?.file(path)?.source?.text ?? "", letters);
  return walkFile(program, moduleId, path, tree).record;
}

/** Also gives what inference learned, for questions that a record cannot answer. */
export function analyzeFile(program: Program, moduleId: string, path: string, tree = new TypedTree()): WalkedFile {
  return walkFile(program, moduleId, path, tree);
}

function walkFile(program: Program, moduleId: string, path: string, tree: TypedTree | undefined): WalkedFile {
  const file = program.sourceModule(moduleId)?.file(path);
  if (!file?.source) throw new Error(`${path} is not a file of the module ${moduleId}`);
  const context = new WalkContext(file, file.source, tree);
  walkTopLevel(context, file.source.statements, file.scope, isScript(path, file.source.statements));
  for (const { pos, message } of file.source.diagnostics) context.out.problem("syntax", pos, message);
  context.reportProblems();
  return { record: context.out.finish(path, file.module.name), context };
}

/** In a script, variables are initialized in order, and see what a `guard` before them has bound. */
function isScript(path: string, statements: readonly Statement[]): boolean {
  return /(^|\/)main\.swift$/.test(path) || statements.some(({ kind }) => kind === "guard");
}

function walkTopLevel(context: WalkContext, statements: readonly Statement[], start: Scope, script: boolean): Scope {
  let scope = start;
  for (const statement of statements) {
    if (statement.kind === "ifConfig") {
      const outer = scope;
      for (const clause of statement.clauses) {
        context.out.inClause(clause.active, () => {
          const after = walkTopLevel(context, clause.items, outer.inClause(statement.clauses, clause), script);
          if (clause.active) scope = after;
        });
      }
      continue;
    }
    inside(context, scope, undefined, statement.pos, () => {
      if ("modifiers" in statement && !(script && statement.kind === "variable")) {
        return walkDeclaration(context, statement, context.file.declared.get(statement) ?? NONE);
      }
      if (statement.kind !== "variable" && scope.owner.kind === "module") {
        // What top-level statements bind is local to them, as if they were the body of a closure.
        const code = new Closure(statement.pos, scope);
        code.implicit = true;
        scope = scope.ownedBy(code);
      }
      scope = checkTopLevelStatement(context.solver, statement, scope, true);
      walkStatement(context, statement);
    });
    context.release();
  }
  return scope;
}
