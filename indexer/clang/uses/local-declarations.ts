/** What an implementation file declares itself: class extensions, private classes, and the methods that it defines. */
import { Cursor } from "../parser/cursor.js";
import { parseContainerHead, parseMethodHead, parseProperties } from "../parser/objective-c.js";
import { FileScope } from "../parser/scope.js";
import type { Container, Member } from "../parser/tree.js";
import { closingIndex, type Token } from "../preprocessor/lexer.js";

/** An `@interface`, `@protocol` or `@implementation`, whose members include the methods that it defines. */
export interface LocalContainer extends Container {
  isImplementation: boolean;
  /** The methods that have a body. Their `last` is its closing brace. */
  defined: Set<Member>;
}

/** `tokens` have no directives, and end in an `end`. Both branches of an `#if` may be among them. */
export function localContainers(tokens: readonly Token[]): LocalContainer[] {
  const cursor = new Cursor(tokens, new FileScope(), () => {});
  const containers: LocalContainer[] = [];
  let current: LocalContainer | undefined;
  const attempt = (parse: () => void): void => {
    const start = cursor.index;
    cursor.recovering(parse);
    if (cursor.index === start) cursor.next();
  };

  while (!cursor.isAtEnd) {
    const { directive, token } = cursor;
    const opens = /^(interface|implementation|protocol)$/.test(directive ?? "") && cursor.peek(2).kind === "identifier";
    if (opens && !/^[;,]$/.test(cursor.peek(3).text)) {
      attempt(() => {
        cursor.index += 2;
        const head = parseContainerHead(cursor, directive === "protocol", token, []);
        containers.push((current = { ...head, isImplementation: directive === "implementation", defined: new Set() }));
      });
    } else if (current && directive === "end") {
      current.last = cursor.peek(1);
      current = undefined;
      cursor.next();
    } else if (current && directive === "property") {
      attempt(() => current!.members.push(...parseProperties(cursor, false)));
    } else if (current && startsMethod(cursor)) attempt(() => addMethod(cursor, current!));
    else cursor.next();
  }
  return containers;
}

/** A sign that follows the end of a declaration, or starts its line in the first column, is no operator. */
function startsMethod(cursor: Cursor): boolean {
  const { token, previous } = cursor;
  if ((token.text !== "-" && token.text !== "+") || cursor.peek(1).text !== "(") return false;
  return (
    (token.startsLine && (/[\r\n]/.test(token.file.text[token.pos - 1]) || /^[;}]$/.test(previous.text))) ||
    previous.text === ";"
  );
}

function addMethod(cursor: Cursor, container: LocalContainer): void {
  const method = parseMethodHead(cursor, false);
  container.members.push(method);
  if (container.isImplementation) cursor.accept(";");
  if (!container.isImplementation || !cursor.at("{")) return;
  container.defined.add(method);
  // The body is not skipped: where branches of an `#if` leave its braces unbalanced, the next method still starts.
  method.last = cursor.tokens[Math.min(closingIndex(cursor.tokens, cursor.index), cursor.tokens.length - 1)];
}
