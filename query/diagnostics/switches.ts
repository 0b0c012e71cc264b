/** Switches that are not exhaustive (The Swift Programming Language, "Switch Statements Must Be Exhaustive"). */
import { Has, optionalPayload } from "../../indexer/semantics/model/types.js";
import type {
  Argument,
  CaseClause,
  CaseItem,
  Expression,
  Pattern,
  SwitchExpression,
  SwitchItem,
} from "../../indexer/syntax/tree.js";
import { resolveType, signatureOf } from "../analysis/front-end.js";
import { activeItems } from "./active-code.js";
import { type Shape, missingPatterns } from "./coverage.js";
import { TypeDomain } from "./domains.js";
import type { Edit, Finding } from "./findings.js";
import { Layout } from "./layout.js";
import type { Subject } from "./subject.js";

/** With more, the fix-it adds `default` instead. */
const MAX_ADDED_CASES = 256;
const MAX_NAMED_CASES = 5;

/** A pattern that the compiler counts as matching no value, such as `1...9`. */
const NOTHING = undefined;
type Matched = Shape | typeof NOTHING;

export function missingCases(subject: Subject, node: SwitchExpression): Finding | undefined {
  const { checked } = subject;
  const clauses = activeClauses(node.cases);
  const unknownDefault = clauses.find(({ pos }) => checked.text[pos] === "@");
  const written = clauses.filter((clause) => clause !== unknownDefault);
  if (written.some(({ items }) => items.length === 0)) return undefined;
  const missing = unmatched(
    subject,
    node.subject,
    written.flatMap(({ items }) => items),
  );
  if (!missing?.length) return undefined;

  const needsDefault = missing.includes("_") || missing.length > MAX_ADDED_CASES;
  if (needsDefault && unknownDefault) return undefined;
  const named = missing.slice(0, MAX_NAMED_CASES).map((each) => `'${each}'`);
  const rest = missing.length > named.length ? ` and ${missing.length - named.length} more` : "";
  const labels = needsDefault ? ["default:"] : missing.map((each) => `case ${each}:`);
  return {
    at: { pos: node.pos, end: node.pos + "switch".length },
    code: "missing-cases",
    // SE-0192
    severity: unknownDefault ? "warning" : "error",
    message: `switch must be exhaustive; ${needsDefault ? "it needs a 'default'" : `missing ${named.join(", ")}${rest}`}`,
    fix: {
      title: needsDefault ? "Add a default case" : "Add the missing cases",
      isPreferred: true,
      edits: [insertion(checked.text, node, labels, unknownDefault)],
    },
  };
}

/** `_` stands for values that cannot be listed. Undefined where it is not certain. */
function unmatched(subject: Subject, value: Expression, items: readonly CaseItem[]): string[] | undefined {
  const { checked, types } = subject;
  // These match no constructor, whatever the type is.
  if (items.length > 0 && items.every(({ pattern }) => /^(string|integer|float)$/.test(pattern.kind))) return ["_"];
  const [type, scope] = [checked.typeOf(value), checked.scopeOf(value)];
  if (!type || !scope) return undefined;
  const domain = new TypeDomain(type, signatureOf(scope.owner));
  const reader = new PatternReader(subject, types.isEvident(value));
  const shapes = items.flatMap(({ pattern, where }) => {
    const shape = reader.read(pattern, domain);
    return where || shape === NOTHING ? [] : [shape];
  });
  // A type that is only inferred may be wrong, but these patterns cover no other type either.
  const isValueOnly =
    items.length > 0 && shapes.length === 0 && type.kind === "nominal" && !domain.isOpaque && !domain.constructors();
  return reader.confirms(domain) || isValueOnly
    ? missingPatterns(domain, [...shapes, ...reader.excused(domain)])
    : undefined;
}

function activeClauses(items: readonly SwitchItem[]): CaseClause[] {
  return items.flatMap((item) => (item.kind === "case" ? item : activeClauses(activeItems(item.clauses))));
}

/** A pattern that it does not understand is taken to match everything. */
class PatternReader {
  /** The domains in which a pattern names a constructor. */
  private readonly named = new Set<TypeDomain>();
  /** The optionals that a pattern treats as such. */
  private readonly unwrapped = new Set<TypeDomain>();

  constructor(
    private readonly subject: Subject,
    private readonly isEvident: boolean,
  ) {}

  /** A type that is only inferred must be borne out by the patterns. */
  confirms(domain: TypeDomain): boolean {
    return !domain.isOpaque && (this.isEvident || this.named.has(domain));
  }

  /** `nil`, for an optional that may be unwrapped implicitly or that may be none at all. */
  excused(domain: TypeDomain): Shape[] {
    const constructors = this.named.has(domain) ? (domain.constructors() ?? []) : [];
    const { type } = domain;
    const isDoubtful = type.kind === "nominal" && type.decl.isOptional && (type.unwrapsImplicitly || !this.isEvident);
    return constructors.flatMap(({ name, parts }, index): Shape[] => {
      if (isDoubtful && name === "none" && !this.unwrapped.has(domain)) return [{ index, parts: [] }];
      return parts.flatMap((part, at) =>
        this.excused(part).map((shape) => ({ index, parts: parts.map((_, i) => (i === at ? shape : null)) })),
      );
    });
  }

  read(pattern: Pattern, domain: TypeDomain): Matched {
    const { tree } = this.subject.checked;
    if (domain.isOpaque) return null;
    switch (pattern.kind) {
      case "binding":
      case "wildcard":
      case "missing":
      case "typedPattern":
        return null;
      case "paren":
      case "optionalChain":
        return this.read(pattern.operand, domain);
      case "sequence": {
        const root = tree.folded.get(pattern);
        return root ? this.read(root, domain) : null;
      }
      case "cast":
      case "isPattern":
        return this.mayAlwaysCast(pattern, domain) ? null : NOTHING;
      case "bindOptional":
      case "nil":
        this.unwrapped.add(domain);
        if (!optionalPayload(domain.type)) return null;
        return "operand" in pattern
          ? this.construct(domain, "some", [pattern.operand])
          : this.construct(domain, "none", []);
      case "boolean":
        return this.throughOptionals(pattern, domain, () =>
          domain.constructors() ? this.construct(domain, pattern.value, []) : NOTHING,
        );
      case "tuple":
        return this.throughOptionals(pattern, domain, () => this.construct(domain, "", valuesOf(pattern.elements)));
      default:
        return this.readCase(pattern, domain);
    }
  }

  private readCase(pattern: Pattern, domain: TypeDomain): Matched {
    const name = pattern.kind === "call" ? pattern.callee : pattern;
    if (name.kind !== "member" && name.kind !== "name") return NOTHING;
    const entity = this.subject.checked.tree.references.get(name)?.entity;
    if (entity === undefined) return null;
    if (entity?.kind !== "callable" || entity.form !== "case") return NOTHING;
    const { type } = domain;
    if (type.kind !== "nominal" || type.decl !== entity.context)
      return this.throughOptionals(pattern, domain, () => (domain.constructors() ? null : NOTHING));
    this.unwrapped.add(domain);
    return this.construct(domain, entity.name, pattern.kind === "call" ? valuesOf(pattern.args) : []);
  }

  /** A pattern for the wrapped type matches `some` of it. */
  private throughOptionals(pattern: Pattern, domain: TypeDomain, plain: () => Matched): Matched {
    return optionalPayload(domain.type) ? this.construct(domain, "some", [pattern]) : plain();
  }

  /** With no patterns, any payload matches. */
  private construct(domain: TypeDomain, name: string, written: readonly Pattern[]): Matched {
    const constructors = domain.constructors();
    if (!constructors || constructors.filter((each) => each.name === name).length > 1) return null;
    const index = constructors.findIndex((each) => each.name === name);
    if (index < 0)
      return domain.type.kind === "nominal" && domain.type.decl.syntax.kind === "enum" && name ? NOTHING : null;
    const { parts } = constructors[index];
    // One tuple pattern may stand for several values, and several patterns for one tuple.
    const [only] = written;
    const patterns =
      written.length === 1 && parts.length > 1 && only.kind === "tuple" ? valuesOf(only.elements) : written;
    const shapes =
      patterns.length === parts.length
        ? patterns.map((each, i) => this.read(each, parts[i]))
        : parts.map((part) => (parts.length === 1 && patterns.length > 1 ? this.construct(part, "", patterns) : null));
    if (name || parts.some((part) => this.named.has(part))) this.named.add(domain);
    return shapes.includes(NOTHING) ? NOTHING : { index, parts: shapes as Shape[] };
  }

  /** Only a cast of an existential to a value type is sure to fail for some values. */
  private mayAlwaysCast(
    pattern: Pattern & { kind: "cast" | "isPattern" | "typedPattern" },
    domain: TypeDomain,
  ): boolean {
    const scope = this.subject.checked.scopeOf(pattern.type);
    const target = scope && resolveType(pattern.type, scope);
    const isValueType = target?.kind === "nominal" && !target.decl.isClass && !target.decl.isOptional;
    return domain.type.kind !== "existential" || !isValueType || (target.has & Has.Unknown) !== 0;
  }
}

function valuesOf(args: readonly Argument[]): Pattern[] {
  return args.map(({ value }) => value);
}

/** After the last case, or before `@unknown default`, which must stay last. */
function insertion(
  text: string,
  node: SwitchExpression,
  labels: string[],
  unknownDefault: CaseClause | undefined,
): Edit {
  const layout = new Layout(text);
  const first = activeClauses(node.cases).at(0);
  const indent = layout.indentAt(first && layout.startsLine(first.pos) ? first.pos : node.pos);
  const lines = layout.lines(
    labels.flatMap((label) => [label, "\t<#code#>"]),
    indent,
  );
  const before = unknownDefault?.pos ?? node.end - 1;
  if (layout.startsLine(before)) return { pos: layout.lineStart(before), end: layout.lineStart(before), text: lines };
  const pos = text.slice(0, before).trimEnd().length;
  return { pos, end: before, text: layout.newline + lines + layout.indentAt(node.pos) };
}
