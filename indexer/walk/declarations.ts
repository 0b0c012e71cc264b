/** Walks declarations, and has each body checked just before it is walked. */
import { OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { moduleUsr, usrOf } from "../mangling/usr.js";
import { parametersOf } from "../semantics/declarations/declared-types.js";
import { rawTypeOf } from "../semantics/declarations/inheritance.js";
import { accessorOf } from "../semantics/declarations/storage.js";
import { implicitInitializers, stubInitializers } from "../semantics/declarations/synthesis.js";
import { underlyingType } from "../semantics/declarations/type-resolution.js";
import { ownAssociatedType } from "../semantics/generics/equivalences.js";
import { constraintScope, ownGenericParams } from "../semantics/generics/parameters.js";
import { checkAccessorBody, checkFunctionBody, checkValue, mutatesSelf } from "../semantics/inference/bodies.js";
import { checkDefaultValue } from "../semantics/inference/generate/default-arguments.js";
import { checkInitialValue } from "../semantics/inference/initial-values.js";
import { describeFault } from "../semantics/inference/solving.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { membersOf } from "../semantics/lookup/members.js";
import { lookupInModule } from "../semantics/lookup/top-level-lookup.js";
import { macroAccessors } from "../semantics/macros/expansion.js";
import {
  type Callable,
  type Declared,
  type Entity,
  type Extension,
  type GenericContext,
  type Nominal,
  type TypeContext,
  type ValueEntity,
  type Variable,
  isImported,
  isLocal,
} from "../semantics/model/entities.js";
import { type Scope, innerScope } from "../semantics/model/scope.js";
import { LimitExceeded, NONE, TYPE_TOO_LARGE, UNKNOWN } from "../semantics/model/types.js";
import { parseBody } from "../syntax/parser.js";
import type {
  Declaration,
  Expression,
  ImportDeclaration,
  Pattern,
  PatternBinding,
  Statement,
  TypeNode,
  VariableDeclaration,
} from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { define, defineAccessor, defineParameter, defineVariable } from "./definitions.js";
import { defineExpansions } from "./expansions.js";
import { walkExpression } from "./expressions.js";
import { recordOutsideWitnesses, walkInherited } from "./hierarchy.js";
import { walkStatements } from "./statements.js";
import { isHiddenBySdk } from "./symbols.js";
import { targetOf, walkAttributes, walkRequirements, walkType } from "./types.js";

/** Runs `walk` inside a declaration. A fault of ours costs no more than that declaration. */
export function inside(
  context: WalkContext,
  scope: Scope,
  containers: readonly Entity[] | undefined,
  pos: number,
  walk: () => void,
): void {
  const { out } = context;
  const { containers: outerContainers, caller, flags } = out;
  const { scope: outerScope, isSelfMutable } = context;
  context.scope = scope;
  // What is local is not in the compiler's index, so its contents belong to the declaration around it.
  if (
    containers?.length &&
    !containers.some((each) => each.kind !== "module" && isLocal(each.kind === "accessor" ? each.storage : each))
  ) {
    out.containers = containers;
    out.caller = containers[0].kind === "variable" ? undefined : containers[0];
  }
  try {
    walk();
  } catch (error) {
    out.problem(error instanceof LimitExceeded ? "budget" : "fault", pos, describeFault(error));
  }
  out.containers = outerContainers;
  out.caller = caller;
  out.flags = flags;
  context.scope = outerScope;
  context.isSelfMutable = isSelfMutable;
}

export function walkDeclaration(context: WalkContext, declaration: Declaration, entities: readonly Declared[]): void {
  if (context.tree.probe?.skips(declaration) || context.tree.excerpt?.omits(declaration)) return;
  if (declaration.kind === "import") return walkImport(context, declaration);
  if (declaration.kind === "variable")
    return walkVariables(
      context,
      declaration,
      entities.filter((each) => each.kind === "variable"),
    );
  if (declaration.kind === "macroDeclaration") {
    checkValue(context.solver, declaration.expansion, undefined, context.scope);
    return walkExpression(context, declaration.expansion);
  }
  for (const entity of entities) {
    const isGeneric =
      entity.kind === "nominal" || entity.kind === "extension" || entity.kind === "alias" || entity.kind === "callable";
    const isFunction =
      entity.kind === "callable" && entity.form !== "subscript" && entity.form !== "case" && entity.form !== "macro";
    inside(context, isGeneric ? innerScope(entity) : entity.scope, isFunction ? [entity] : undefined, entity.pos, () =>
      walkEntity(context, entity),
    );
  }
}

function walkEntity(context: WalkContext, entity: Declared): void {
  walkAttributes(context, entity.head.attributes);
  switch (entity.kind) {
    case "nominal":
      return walkNominal(context, entity);
    case "extension":
      return walkExtension(context, entity);
    case "callable":
      return walkCallable(context, entity);
    case "alias":
    case "associatedType":
      define(context, entity, entity.syntax);
      if (entity.kind === "alias") {
        walkGenericParams(context, entity);
        if (underlyingType(entity) === UNKNOWN && entity.isTooLarge)
          context.out.problem("budget", entity.pos, TYPE_TOO_LARGE);
      }
      for (const inherited of entity.syntax.inherited) walkType(context, inherited);
      walkType(context, entity.syntax.type);
      return walkRequirements(context, entity.syntax.where);
    default:
  }
}

function walkImport({ out, file }: WalkContext, { path, scope }: ImportDeclaration): void {
  const [first, second] = path;
  if (!first) return;
  const module = file.module.program.importedModule(first.name, file.module);
  out.use(module ? out.symbol(module) : out.foreignSymbol(first.name, moduleUsr(first.name), "module"), first.pos, 0);
  if (!module && !(out.flags & OccurrenceFlag.Inactive)) out.problem("missing-module", first.pos, first.name);
  for (const entity of module && scope && second ? lookupInModule(module, second.name, file) : NONE)
    out.use(out.symbol(entity), second.pos, 0);
}

function walkGenericParams(context: WalkContext, owner: GenericContext): void {
  for (const param of ownGenericParams(owner)) {
    if (param.implicit) continue;
    define(context, param, undefined);
    walkType(context, param.constraint ?? param.valueType);
  }
}

function walkNominal(context: WalkContext, nominal: Nominal): void {
  const { out } = context;
  const { syntax } = nominal;
  define(context, nominal, syntax);
  if (nominal.isProtocol) {
    for (const { name, namePos } of syntax.genericParameters) {
      const primary = ownAssociatedType(nominal, name);
      if (primary) out.use(out.symbol(primary), namePos, 0);
    }
  } else inside(context, constraintScope(nominal), undefined, nominal.pos, () => walkGenericParams(context, nominal));
  for (const initializer of [...implicitInitializers(nominal), ...stubInitializers(nominal)])
    if (initializer.pos >= 0) define(context, initializer, undefined);
  walkTypeBody(context, nominal, nominal.pos);
}

function walkExtension(context: WalkContext, extension: Extension): void {
  const { out } = context;
  const { extended } = extension.syntax;
  const nominal = nominalOf(extension);
  const hasUsr = usrOf(extension) !== "";
  const relations = hasUsr ? [out.relation(RelationRole.ExtendedBy, extension)] : NONE;
  const pos = extended.kind === "namedType" ? extended.namePos : extended.pos;
  context.scope = extension.scope;
  const isDirect = extended.kind === "namedType" && targetOf(context, extended)?.kind === "nominal";
  walkType(context, extended, isDirect ? relations : NONE);
  if (!isDirect && !nominal.isMissing)
    out.add(
      out.symbol(nominal),
      extended.kind === "optionalType" ? extended.end - 1 : pos,
      Role.Reference | (extended.kind === "namedType" ? Role.Implicit : 0),
      relations,
    );
  context.scope = innerScope(extension);
  const definedAt = extended.kind === "namedType" && !extended.args ? pos : extended.end - 1;
  if (hasUsr) {
    define(context, extension, extension.syntax, definedAt, isHiddenBySdk(nominal) ? OccurrenceFlag.Supplementary : 0);
    out.link("extends", extension, nominal, pos);
  }
  walkTypeBody(context, extension, definedAt);
}

function walkTypeBody(context: WalkContext, owner: TypeContext, pos: number): void {
  const { inherited, where, members } = owner.syntax;
  for (const node of inherited) walkInherited(context, owner, node);
  inside(context, constraintScope(owner), undefined, pos, () => walkRequirements(context, where));
  if (!context.tree.excerpt) recordOutsideWitnesses(context, owner, pos);
  defineExpansions(context, owner);
  const { declared } = membersOf(owner);
  const walkMembers = (items: readonly Statement[]): void => {
    for (const member of items) {
      if (member.kind === "ifConfig")
        for (const clause of member.clauses) context.out.inClause(clause.active, () => walkMembers(clause.items));
      else if ("modifiers" in member) walkDeclaration(context, member, declared.get(member) ?? NONE);
      if (!isLocal(owner)) context.release();
    }
  };
  walkMembers(members);
}

function walkCallable(context: WalkContext, callable: Callable): void {
  const { solver } = context;
  const { syntax, element } = callable;
  define(context, callable, element ?? syntax);
  walkGenericParams(context, callable);

  parametersOf(callable).forEach((variable, i) => {
    const { attributes, type, defaultValue } = callable.parameters[i];
    defineParameter(context, variable);
    walkAttributes(context, attributes);
    walkType(context, type);
    if (!defaultValue || isImported(callable)) return;
    checkDefaultValue(solver, defaultValue, callable, i);
    // The caller of the function, not the function, evaluates a default.
    context.out.withoutCaller(() => walkExpression(context, defaultValue));
  });
  if (element?.rawValue && callable.context) {
    checkValue(solver, element.rawValue, rawTypeOf(nominalOf(callable.context)), callable.scope);
    walkExpression(context, element.rawValue);
  }
  if (!syntax) return;
  walkType(context, syntax.effects.thrownType);
  walkType(context, syntax.result);
  walkRequirements(context, syntax.where);
  walkAccessors(context, callable);
  if (syntax.definition) {
    checkValue(solver, syntax.definition, undefined, innerScope(callable));
    walkExpression(context, syntax.definition);
  }
  if (!syntax.body) return;
  const statements = parseBody(context.source, syntax.body);
  if (callable.context) context.isSelfMutable = mutatesSelf(callable, undefined);
  checkFunctionBody(solver, callable, statements);
  walkStatements(context, statements);
}

function walkAccessors(context: WalkContext, storage: ValueEntity): void {
  for (const syntax of isImported(storage) ? NONE : storage.accessors) {
    const accessor = accessorOf(storage, syntax.kind);
    inside(context, context.scope, [accessor], syntax.pos, () => {
      defineAccessor(context, accessor);
      walkAttributes(context, syntax.attributes);
      walkType(context, syntax.effects.thrownType);
      if (!syntax.body) return;
      const statements = parseBody(context.source, syntax.body);
      if (storage.context) context.isSelfMutable = mutatesSelf(storage, accessor);
      checkAccessorBody(context.solver, accessor, statements);
      for (const parameter of syntax.parameter ? context.declared(syntax.parameter) : NONE)
        defineParameter(context, parameter);
      walkStatements(context, statements);
    });
  }
}

function walkVariables(context: WalkContext, declaration: VariableDeclaration, variables: readonly Variable[]): void {
  declaration.bindings.forEach((binding, index) => {
    const own = variables.filter((variable) => variable.binding === binding);
    const [first] = own;
    inside(context, first?.scope ?? context.scope, own, binding.pos, () => {
      // A local's initial value was checked with its body, and a script's with its statement.
      if (first && !context.tree.declared.has(declaration)) checkInitialValue(context.solver, first);
      if (first?.context) context.isSelfMutable = mutatesSelf(first, undefined);
      for (const variable of own) {
        if (isLocal(variable) && !variable.context) context.number(variable);
        defineVariable(context, variable, declaration.bindings.length > 1 ? binding : declaration);
      }
      if (!index) walkAttributes(context, declaration.attributes, binding.initializer);
      walkBinding(context, binding, own);
      if (own.length !== 1) return;
      // A macro moves the observers to the property's storage, so the compiler has them at the macro's attribute.
      context.out.withFlags(macroAccessors(first) ? OccurrenceFlag.Supplementary : 0, () =>
        walkAccessors(context, first),
      );
    });
  });
}

/** In `let (a, b): (A, B) = (x, y)` each part belongs to its own variable. */
function walkBinding(
  context: WalkContext,
  { pattern, type, initializer }: PatternBinding,
  variables: readonly Variable[],
): void {
  const walkParts = <Part extends TypeNode | Expression>(
    whole: Pattern,
    part: Part | undefined,
    partsOf: (part: Part) => readonly Part[],
    walk: (part: Part | undefined) => void,
  ): void => {
    const parts = part ? partsOf(part) : NONE;
    if (whole.kind !== "tuple" || !parts.length || parts.length !== whole.elements.length) return walk(part);
    whole.elements.forEach(({ value }, i) => {
      const owners = variables.filter(({ pos }) => pos >= value.pos && pos < value.end);
      inside(context, context.scope, owners, value.pos, () => walkParts(value, parts[i], partsOf, walk));
    });
  };
  walkParts(
    pattern,
    type,
    (node) => (node.kind === "tupleType" ? node.elements.map((each) => each.type) : NONE),
    (node) => walkType(context, node),
  );
  walkParts(
    pattern,
    initializer,
    (node) => (node.kind === "tuple" ? node.elements.map((each) => each.value) : NONE),
    (node) => walkExpression(context, node),
  );
}
