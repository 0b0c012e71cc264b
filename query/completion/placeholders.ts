/** Editor placeholders: `<#text#>`, and the typed `<#T##shown##type##closure#>`. */
import type { Node } from "../../indexer/syntax/children.js";
import { parseSourceFile } from "../../indexer/syntax/parser.js";
import type { CallExpression, TypeNode } from "../../indexer/syntax/tree.js";
import { nodesAround } from "../analysis/nodes.js";

export const PLACEHOLDER = /<#(.*?)#>/g;

export interface Placeholder {
  shown: string;
  /** Undefined for one that is not typed. */
  type: string | undefined;
  /** For a function type: what each parameter is to be called, or else its type. */
  closure: { name: string | undefined; type: string }[] | undefined;
}

export interface Replacement {
  pos: number;
  end: number;
  text: string;
}

const parse = (text: string): ReturnType<typeof parseSourceFile> => parseSourceFile(text, { isActive: () => true });

/** `content` is what stands between `<#` and `#>`. */
export function readPlaceholder(content: string): Placeholder {
  if (!content.startsWith("T##")) return { shown: content, type: undefined, closure: undefined };
  const [shown, type = shown, expanded = type] = content.slice(3).split("##");
  const { text, statements } = parse(`typealias T = ${expanded}`);
  let node: TypeNode | undefined = statements[0]?.kind === "typealias" ? statements[0].type : undefined;
  while (node && ["optionalType", "unwrappedType", "parenType", "attributedType"].includes(node.kind) && "base" in node)
    node = node.base;
  const closure = node?.kind === "functionType" ? node.parameters : undefined;
  return {
    shown,
    type,
    closure: closure?.map(({ name, type }) => ({
      name: name === "_" ? undefined : name,
      type: text.slice(type.pos, type.end),
    })),
  };
}

function closureText(parameters: NonNullable<Placeholder["closure"]>): string {
  const names = parameters.map(({ name, type }) => name ?? `<#${type}#>`).join(", ");
  return `{ ${names && `${names} in`}\n<#code#>\n}`;
}

function placeholderAt(text: string, { pos, end }: { pos: number; end: number }): Placeholder | undefined {
  const content = /^<#((?:(?!#>).)*)#>$/.exec(text.slice(pos, end))?.[1];
  return content === undefined ? undefined : readPlaceholder(content);
}

/** Undefined where the range is not one placeholder. The closures that end a call become trailing closures. */
export function expandPlaceholder(text: string, pos: number, end: number): Replacement | undefined {
  const placeholder = placeholderAt(text, { pos, end });
  if (!placeholder) return undefined;
  if (!placeholder.closure) return { pos, end, text: placeholder.type ?? placeholder.shown };
  const [, call, ...outer] = nodesAround(parse(text), pos);
  const trailing =
    call?.kind === "call" && allowsTrailingClosure(call, outer) ? asTrailingClosures(text, call, pos) : undefined;
  return trailing ?? { pos, end, text: closureText(placeholder.closure) };
}

/** In a condition, a brace would begin the statement's own block. */
function allowsTrailingClosure(call: CallExpression, outer: readonly Node[]): boolean {
  const enclosing = outer.find(({ kind }) =>
    ["if", "while", "guard", "for", "switch", "block", "case", "closure", "paren"].includes(kind),
  );
  return call.trailingCount === 0 && (!enclosing || ["block", "case", "closure", "paren"].includes(enclosing.kind));
}

function asTrailingClosures(text: string, call: CallExpression, pos: number): Replacement | undefined {
  const closures = call.args.map(({ value }) => placeholderAt(text, value)?.closure);
  const first = closures.findLastIndex((closure) => !closure) + 1;
  if (first === closures.length || pos < call.args[first].value.pos) return undefined;
  const parts = call.args
    .slice(first)
    .map(({ label = "_" }, index) => ` ${index > 0 ? `${label}: ` : ""}${closureText(closures[first + index]!)}`);
  const start = first > 0 ? call.args[first - 1].value.end : call.openPos;
  return { pos: start, end: call.end, text: (first > 0 ? ")" : "") + parts.join("") + (parts.length > 1 ? "\n" : "") };
}
