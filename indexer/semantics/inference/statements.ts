/** Checks statements in order, one expression at a time, threading the scope through. */
import type {
  CaseClause,
  Condition,
  Declaration,
  DoStatement,
  Expression,
  ForStatement,
  IfExpression,
  Statement,
  SwitchExpression,
  SwitchItem,
  TypeNode,
  VariableDeclaration,
} from "../../syntax/tree.js";
import { typeInPattern } from "../declarations/declared-types.js";
import { resolveType } from "../declarations/type-resolution.js";
import { withWrapperVariables } from "../declarations/wrappers.js";
import { signatureOf } from "../generics/signature-builder.js";
import { projectMember } from "../generics/substitution.js";
import { annotationOf, declare, declareVariables } from "../model/declare.js";
import { type Declared, EMPTY_HEAD, Variable } from "../model/entities.js";
import type { Scope } from "../model/scope.js";
import { type Type, NONE, UNKNOWN, dependentType, isVoid, optionalPayload } from "../model/types.js";
import { type Frame, TypeRelation } from "./constraints.js";
import { givesValue, isBranching, soleExpression } from "./generate/closures.js";
import { type Generator, folded } from "./generate/expressions.js";
import { lookupName } from "./generate/names.js";
import { PatternMatcher } from "./generate/patterns.js";
import { typedErrorOf } from "./generate/thrown-errors.js";
import { checkBinding } from "./initial-values.js";
import { relate, requireConformance } from "./relate/relations.js";
import { type Solver, solveExpression } from "./solving.js";
import { STRICT, System, decayed, isImplicitlyUnwrapped, isOpen } from "./system.js";

/** Checks one expression that gives a body, a binding or a branch its value. */
export type ValueSink = (value: Expression, frame: Frame, isImplicit: boolean) => void;

export interface BodyContext {
  isAsync: boolean;
  returns: ValueSink;
  /** What `yield` gives. */
  yields: Type;
  thrown: Type | undefined;
  /** In a result builder, takes each expression statement. */
  builds: ValueSink | undefined;
  /** Lets a speculative check stop once it knows enough. */
  isDone?: () => boolean;
}

export function convertingTo(solver: Solver, type: Type): ValueSink {
  return (value, frame, isImplicit) => {
    solveExpression(solver, frame, value, (generator) => {
      if (isImplicit && isVoid(type)) return generator.expression(value);
      return generator.convert(value, type, isImplicit ? TypeRelation.ClosureResult : TypeRelation.Convert);
    });
  };
}

const DECLARING = new Set<Statement["kind"]>(["variable", "guard", "ifConfig"]);

export class StatementChecker {
  /** Inside a `do`, every call has a say in the type of the error that is caught. */
  private catchDepth = 0;
  private thrown: Type | undefined;

  constructor(
    readonly solver: Solver,
    private readonly context: BodyContext,
  ) {
    this.thrown = context.thrown;
  }

  frame(scope: Scope): Frame {
    return { scope, isAsync: this.context.isAsync, openTypes: NONE };
  }

  solve(node: Expression, scope: Scope, generate: (generator: Generator) => Type): Type {
    return solveExpression(this.solver, this.frame(scope), node, generate);
  }

  private convert(node: Expression, type: Type, scope: Scope): void {
    this.solve(node, scope, (generator) => generator.convert(node, type));
  }

  private condition(node: Expression | undefined, scope: Scope): void {
    if (node) this.convert(node, scope.file.module.program.standardType("Bool"), scope);
  }

  private written(node: TypeNode, scope: Scope): Type {
    return signatureOf(scope.owner).reduce(resolveType(node, scope, undefined, this.solver.tree.typeNames));
  }

  /** Statements whose value, if they are one expression, goes to `sink`. */
  body(statements: readonly Statement[], scope: Scope, sink: ValueSink | undefined): void {
    const sole = sink && soleExpression(statements);
    const valueSink = sole && givesValue(sole) ? sink : undefined;
    this.statements(valueSink ? statements : this.needed(statements), this.hoisted(statements, scope), valueSink);
  }

  /** Of an excerpt, the statements in it and those that declare what they may name. */
  private needed(statements: readonly Statement[]): readonly Statement[] {
    const { excerpt } = this.solver.tree;
    if (!excerpt || this.catchDepth > 0 || hoistable(statements).length > 0) return statements;
    const last = statements.findLastIndex((each) => !excerpt.omits(each));
    return statements.slice(0, last + 1).filter((each) => DECLARING.has(each.kind) || !excerpt.omits(each));
  }

  /** Local functions and types can be named before they are declared. */
  private hoisted(statements: readonly Statement[], outer: Scope): Scope {
    const declarations = hoistable(statements);
    if (!declarations.length) return outer;
    const locals: Declared[] = [];
    const scope = outer.withLocals(locals);
    for (const declaration of declarations) {
      const entities = declare(declaration, scope);
      locals.push(...entities);
      this.solver.tree.declared.set(declaration, entities);
    }
    return scope;
  }

  statements(statements: readonly Statement[], start: Scope, sink?: ValueSink): Scope {
    let scope = start;
    for (const statement of statements) {
      if (this.context.isDone?.()) break;
      scope = this.statement(statement, scope, sink);
    }
    if (scope !== start && !this.solver.isSpeculative) this.addLaterVariables(statements);
    return scope;
  }

  /** A local function may capture a variable that is declared after it, where nothing else has that name. */
  private addLaterVariables(statements: readonly Statement[]): void {
    const { tree } = this.solver;
    for (let i = 0; i < statements.length; i++) {
      const statement = statements[i];
      const entity = statement.kind === "func" ? tree.declared.get(statement)?.at(0) : undefined;
      if (entity?.kind !== "callable" || !entity.bodyScope) continue;
      const scope = entity.bodyScope;
      const system = new System(signatureOf(scope.owner), tree, STRICT);
      const later = statements
        .slice(i)
        .flatMap((each) => (each.kind === "variable" && tree.declared.get(each)) || NONE);
      entity.bodyScope = scope.declaring(
        later.filter(({ name }) => !lookupName(system, name, undefined, scope).length),
      );
    }
  }

  /** Gives the scope after the statement. */
  statement(statement: Statement, scope: Scope, sink?: ValueSink): Scope {
    const { program } = scope.file.module;
    switch (statement.kind) {
      case "expression":
        this.expressionStatement(statement.value, scope, sink);
        break;
      case "variable":
        return this.variables(statement, scope);
      case "return":
        if (statement.value) this.value(statement.value, scope, this.context.returns, false);
        break;
      case "throw":
        if (statement.value)
          this.value(
            statement.value,
            scope,
            convertingTo(this.solver, this.thrown ?? program.standardType("Error")),
            false,
          );
        break;
      case "yield":
      case "discard":
        if (statement.value)
          this.convert(statement.value, statement.kind === "yield" ? this.context.yields : UNKNOWN, scope);
        break;
      case "guard": {
        const inner = this.conditions(statement.conditions, scope);
        this.body(statement.else.statements, scope, undefined);
        return inner;
      }
      case "while":
        this.body(statement.body.statements, this.conditions(statement.conditions, scope), undefined);
        break;
      case "repeatWhile":
        this.body(statement.body.statements, scope, undefined);
        this.conditions(statement.conditions, scope);
        break;
      case "for":
        this.forIn(statement, scope);
        break;
      case "do":
        this.doCatch(statement, scope);
        break;
      case "defer":
        this.body(statement.body.statements, scope, undefined);
        break;
      case "ifConfig": {
        let after = scope;
        for (const clause of statement.clauses) {
          if (clause.active) after = this.statements(clause.items, scope, sink);
          else if (!this.solver.isSpeculative) this.body(clause.items, scope.inClause(statement.clauses, clause), sink);
        }
        return after;
      }
      case "func":
        // Its body sees the variables declared before it, which its signature has no use for.
        for (const entity of this.solver.tree.declared.get(statement) ?? NONE) {
          if (entity.kind === "callable") entity.bodyScope = scope;
        }
        break;
      default:
    }
    return scope;
  }

  private expressionStatement(value: Expression, scope: Scope, sink: ValueSink | undefined): void {
    if (sink) return this.value(value, scope, sink, true);
    if (isBranching(value)) return this.branches(value, scope, undefined);
    const root = value.kind === "sequence" ? folded(this.solver.tree, value, scope.file) : value;
    if (root.kind === "assign" && isBranching(root.right)) {
      const type = this.solve(root.left, scope, (generator) => generator.destination(root.left));
      return this.value(root.right, scope, convertingTo(this.solver, type), false);
    }
    if (this.context.builds && root.kind !== "assign") this.context.builds(value, this.frame(scope), true);
    // An expression statement declares nothing, so it cannot change any type that a speculative check wants.
    else if (!this.solver.isSpeculative || this.solver.evidence)
      this.solve(value, scope, (generator) => generator.expression(value));
  }

  value(node: Expression, scope: Scope, sink: ValueSink, isImplicit: boolean): void {
    if (isBranching(node)) this.branches(node, scope, sink);
    else sink(node, this.frame(scope), isImplicit);
  }

  private branches(node: Expression, scope: Scope, sink: ValueSink | undefined): void {
    if (node.kind === "try" || node.kind === "await") this.branches(node.operand, scope, sink);
    else if (node.kind === "if") this.ifElse(node, scope, sink);
    else if (node.kind === "switch") this.switch(node, scope, sink);
  }

  private ifElse(first: IfExpression, scope: Scope, sink: ValueSink | undefined): void {
    let node: IfExpression["else"] = first;
    for (; node?.kind === "if"; node = node.else) {
      this.body(node.then.statements, this.conditions(node.conditions, scope), sink);
      const [only] = node.conditions;
      if (only?.kind === "availability" && only.isNegated) scope = scope.whereAvailable(only.text);
    }
    if (node) this.body(node.statements, scope, sink);
  }

  private switch({ subject, cases }: SwitchExpression, scope: Scope, sink: ValueSink | undefined): void {
    const type = decayed(this.solve(subject, scope, (generator) => generator.expression(subject)));
    const check = (items: readonly SwitchItem[], inner: Scope): void => {
      for (const item of items) {
        if (item.kind === "case") this.caseClause(item, type, inner, sink);
        else for (const clause of item.clauses) check(clause.items, inner.inClause(item.clauses, clause));
      }
    };
    check(cases, scope);
  }

  private caseClause({ items, statements }: CaseClause, type: Type, scope: Scope, sink: ValueSink | undefined): void {
    let inner: Scope | undefined;
    for (const { pattern, where } of items) {
      const matcher = new PatternMatcher(this.solver, this.frame(scope));
      matcher.match(pattern, type);
      const bound = scope.declaring(matcher.variables);
      this.condition(where, bound);
      inner ??= bound;
    }
    this.body(statements, inner ?? scope, sink);
  }

  private doCatch({ body, catches, thrownType }: DoStatement, scope: Scope): void {
    const outer = this.thrown;
    if (catches.length) this.thrown = thrownType && this.written(thrownType, scope);
    this.catchDepth++;
    this.body(body.statements, scope, undefined);
    this.catchDepth--;
    const caught =
      this.thrown ?? typedErrorOf(this.solver.tree, body) ?? scope.file.module.program.standardType("Error");
    this.thrown = outer;
    for (const clause of catches) {
      const error = new Variable("error", clause.pos, EMPTY_HEAD, scope, true);
      error.type = caught;
      error.implicit = true;
      const hasPattern = clause.items.some(({ pattern }) => pattern.pos < pattern.end);
      this.caseClause(clause, caught, hasPattern ? scope : scope.declaring([error]), undefined);
    }
  }

  private forIn(statement: ForStatement, scope: Scope): void {
    const { program } = scope.file.module;
    const protocol = statement.isAsync
      ? program.standardNominal("AsyncSequence", "_Concurrency")
      : program.standardNominal("Sequence");
    if (this.context.builds) this.solver.tree.builtLoops.add(statement);
    const written = statement.type && this.written(statement.type, scope);
    const element = this.solve(statement.sequence, scope, (generator) => {
      const { system } = generator;
      let sequence = system.shallow(generator.expression(statement.sequence));
      if (sequence.kind === "expansion") return sequence.pattern;
      if (isImplicitlyUnwrapped(sequence)) sequence = sequence.args[0];
      if (protocol && sequence.kind !== "existential")
        generator.require(requireConformance(system, sequence, protocol, statement.sequence));
      const produced = isOpen(sequence)
        ? dependentType(sequence, "Element")
        : projectMember(system.resolve(sequence), "Element", system.env);
      if (written) generator.require(relate(system, produced, written, TypeRelation.Convert, statement.sequence));
      return written ?? produced;
    });
    const matcher = new PatternMatcher(this.solver, this.frame(scope));
    matcher.match(statement.pattern, element);
    const inner = scope.declaring(matcher.variables);
    this.condition(statement.where, inner);
    this.body(statement.body.statements, inner, undefined);
  }

  private conditions(conditions: readonly Condition[], start: Scope): Scope {
    let scope = start;
    for (const condition of conditions) {
      if (condition.kind === "availability") {
        if (!condition.isNegated) scope = scope.whereAvailable(condition.text);
        continue;
      }
      if (condition.kind === "boolean") {
        if (!this.solver.isSpeculative || this.solver.evidence) this.condition(condition.value, scope);
        continue;
      }
      const { pattern, value } = condition;
      const matcher = new PatternMatcher(this.solver, this.frame(scope));
      const shorthand = !value && pattern.kind === "binding" ? matcher.bind(pattern, UNKNOWN) : undefined;
      const type = this.solve(value ?? pattern, scope, (generator) => {
        const { system } = generator;
        const subject = value
          ? generator.expression(value)
          : pattern.kind === "binding"
            ? generator.shorthand(pattern, shorthand)
            : UNKNOWN;
        const written = condition.type && generator.written(condition.type);
        if (condition.kind === "caseMatch") return written ?? subject;
        const known = system.shallow(subject);
        if (!written && !isOpen(known)) return optionalPayload(known) ?? known;
        const payload = written ?? system.fresh();
        generator.require(
          relate(
            system,
            subject,
            system.program.optional(payload),
            written ? TypeRelation.Convert : TypeRelation.Equal,
            value,
          ),
        );
        return payload;
      });
      if (shorthand) shorthand.type = type;
      else matcher.match(pattern, type);
      scope = scope.declaring(matcher.variables);
    }
    return scope;
  }

  private variables(declaration: VariableDeclaration, start: Scope): Scope {
    const global = start.file.declared.get(declaration);
    const variables = global?.filter((each) => each.kind === "variable") ?? declareVariables(declaration, start);
    this.solver.tree.declared.set(declaration, variables);
    let scope = start;
    declaration.bindings.forEach((binding, index) => {
      const own = variables.filter((variable) => variable.binding === binding);
      const type = checkBinding(this, binding, annotationOf(declaration, index), own.at(0), scope);
      for (const variable of own) {
        variable.type ??= typeInPattern(binding.pattern, type, variable.pos);
        variable.bodyScope = scope.declaring(own);
      }
      if (!global) scope = scope.declaring(own.flatMap(withWrapperVariables));
    });
    return scope;
  }
}

function hoistable(statements: readonly Statement[]): readonly Declaration[] {
  let found: readonly Declaration[] = NONE;
  for (const statement of statements) {
    if (statement.kind === "ifConfig")
      found = [...found, ...hoistable(statement.clauses.find((clause) => clause.active)?.items ?? NONE)];
    else if ("genericParameters" in statement) found = [...found, statement];
  }
  return found;
}
