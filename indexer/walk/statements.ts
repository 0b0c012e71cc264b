import { OccurrenceFlag } from "../../store/vocabulary.js";
import { NONE } from "../semantics/model/types.js";
import type { CaseClause, Condition, IfExpression, Statement, SwitchExpression, SwitchItem } from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { walkDeclaration } from "./declarations.js";
import { recordEmptyArray, walkExpression, walkSequence } from "./expressions.js";
import { recordIsolation } from "./references.js";
import { walkType } from "./types.js";

export function walkStatements(context: WalkContext, statements: readonly Statement[]): void {
  // Local functions and types can be used before they are declared, so they are numbered first.
  for (const statement of statements) {
    if ("genericParameters" in statement) for (const entity of context.declared(statement)) context.number(entity);
  }
  for (const statement of statements) walkStatement(context, statement);
}

export function walkStatement(context: WalkContext, statement: Statement): void {
  if (context.tree.excerpt?.omits(statement)) return;
  switch (statement.kind) {
    case "expression":
    case "return":
    case "throw":
    case "yield":
    case "discard":
    case "break":
    case "continue":
    case "fallthrough":
      return walkExpression(context, statement.value);
    case "guard":
      walkConditions(context, statement.conditions);
      return walkStatements(context, statement.else.statements);
    case "while":
    case "repeatWhile":
      walkConditions(context, statement.conditions);
      return walkStatements(context, statement.body.statements);
    case "for":
      walkExpression(context, statement.pattern);
      walkType(context, statement.type);
      if (statement.isAsync) recordIsolation(context, statement.pos);
      walkSequence(context, statement.sequence);
      walkExpression(context, statement.where);
      if (context.tree.builtLoops.has(statement)) recordEmptyArray(context, statement.end - 1);
      return walkStatements(context, statement.body.statements);
    case "do":
      context.out.withFlags(OccurrenceFlag.Supplementary, () => walkType(context, statement.thrownType));
      walkStatements(context, statement.body.statements);
      for (const clause of statement.catches) walkCase(context, clause);
      return;
    case "defer":
      return walkStatements(context, statement.body.statements);
    case "ifConfig":
      for (const { active, items } of statement.clauses)
        context.out.inClause(active, () => walkStatements(context, items));
      return;
    default:
      return walkDeclaration(context, statement, context.declared(statement));
  }
}

function walkConditions(context: WalkContext, conditions: readonly Condition[]): void {
  for (const condition of conditions) {
    if (condition.kind === "availability") continue;
    if (condition.kind !== "boolean") {
      walkExpression(context, condition.pattern);
      walkType(context, condition.type);
    }
    walkExpression(context, condition.value);
  }
}

function walkCase(context: WalkContext, { items, statements }: CaseClause): void {
  for (const { pattern, where } of items) {
    walkExpression(context, pattern);
    walkExpression(context, where);
  }
  walkStatements(context, statements);
}

function walkSwitchItems(context: WalkContext, items: readonly SwitchItem[]): void {
  for (const item of items) {
    if (item.kind === "case") walkCase(context, item);
    else
      for (const clause of item.clauses)
        context.out.inClause(clause.active, () => walkSwitchItems(context, clause.items));
  }
}

export function walkBranches(context: WalkContext, first: IfExpression | SwitchExpression): void {
  if (first.kind === "switch") {
    walkExpression(context, first.subject);
    return walkSwitchItems(context, first.cases);
  }
  let node: IfExpression["else"] = first;
  for (; node?.kind === "if"; node = node.else) {
    walkConditions(context, node.conditions);
    walkStatements(context, node.then.statements);
  }
  walkStatements(context, node?.statements ?? NONE);
}
