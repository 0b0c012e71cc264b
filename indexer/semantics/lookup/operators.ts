/** Folds operator sequences into trees, by precedence group. */
import {
  type Expression,
  type PrecedenceGroupDeclaration,
  type SequenceExpression,
  type SequenceStep,
  Modifier,
} from "../../syntax/tree.js";
import type { FileUnit, Module } from "../model/modules.js";

type Group = PrecedenceGroupDeclaration | undefined;

class Precedences {
  private readonly operators = new Map<string, Group>();
  private readonly groups = new Map<string, Group>();
  private readonly orders = new Map<string, boolean>();

  constructor(private readonly module: Module) {}

  group(name: string): Group {
    if (!this.groups.has(name)) {
      const declarations = this.module.view.modules.flatMap((module) => module.operatorSyntax(name));
      this.groups.set(
        name,
        declarations.find((each) => each.kind === "precedenceGroup"),
      );
    }
    return this.groups.get(name);
  }

  ofOperator(name: string): Group {
    if (!this.operators.has(name)) {
      const declarations = this.module.view.modules.flatMap((module) => module.operatorSyntax(name));
      const infix = declarations.find(
        (each) => each.kind === "operator" && !(each.modifiers & (Modifier.Prefix | Modifier.Postfix)),
      );
      const written = infix?.kind === "operator" ? infix.precedenceGroup : undefined;
      this.operators.set(
        name,
        this.group(name === "=" ? "AssignmentPrecedence" : (written?.replace(/^.*\./, "") ?? "DefaultPrecedence")),
      );
    }
    return this.operators.get(name);
  }

  ofStep(step: SequenceStep): Group {
    if (step.kind === "operator") return this.ofOperator(step.operator.name);
    return this.group(step.kind === "cast" ? "CastingPrecedence" : "TernaryPrecedence");
  }

  /** Whether, in `a left b right c`, the operator on the right takes `b`. */
  rightBindsTighter(left: Group, right: Group): boolean {
    if (!left || !right) return false;
    if (left === right) return left.associativity === "right";
    const key = `${left.name} ${right.name}`;
    let tighter = this.orders.get(key);
    if (tighter === undefined) this.orders.set(key, (tighter = this.isHigher(right, left)));
    return tighter;
  }

  private isHigher(high: PrecedenceGroupDeclaration, low: PrecedenceGroupDeclaration): boolean {
    const below = this.closure(high, "higherThan");
    return [...this.closure(low, "lowerThan")].some((group) => below.has(group));
  }

  private closure(start: PrecedenceGroupDeclaration, edge: "higherThan" | "lowerThan"): Set<Group> {
    const reached = new Set<Group>([start]);
    for (const group of reached)
      for (const name of group?.[edge] ?? []) reached.add(this.group(name.replace(/^.*\./, "")));
    reached.delete(undefined);
    return reached;
  }
}

function newPrecedences(module: Module): Precedences {
  return new Precedences(module);
}

function precedencesOf({ module }: FileUnit): Precedences {
  return module.program.memo.cached(newPrecedences, module);
}

/** An assignment operator, unlike any other, applies inside the optional chain on its left. */
export function isAssignmentOperator(name: string, file: FileUnit): boolean {
  return precedencesOf(file).ofOperator(name)?.assignment ?? false;
}

export function foldSequence(sequence: SequenceExpression, file: FileUnit): Expression {
  const table = precedencesOf(file);
  const operands = [sequence.first];
  const waiting: SequenceStep[] = [];
  const reduce = (): void => {
    const step = waiting.pop();
    const [left, right] = operands.splice(-2);
    if (step) operands.push(combine(left, step, right));
  };
  for (const step of sequence.rest) {
    while (waiting.length && !table.rightBindsTighter(table.ofStep(waiting[waiting.length - 1]), table.ofStep(step)))
      reduce();
    if (step.kind === "cast") {
      const operand = operands[operands.length - 1];
      operands[operands.length - 1] = combine(operand, step, operand);
    } else {
      waiting.push(step);
      operands.push(step.operand);
    }
  }
  while (waiting.length) reduce();
  return operands[0];
}

function combine(left: Expression, step: SequenceStep, right: Expression): Expression {
  const { pos } = left;
  switch (step.kind) {
    case "cast":
      return { kind: "cast", pos, end: step.type.end, operator: step.operator, operand: left, type: step.type };
    case "ternary":
      return { kind: "ternary", pos, end: right.end, condition: left, then: step.then, else: right };
    case "operator":
      return {
        kind: step.operator.name === "=" ? "assign" : "binary",
        pos,
        end: right.end,
        operator: step.operator,
        left,
        right,
      };
  }
}
