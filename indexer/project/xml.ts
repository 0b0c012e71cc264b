import sax from "sax";
import type { Span } from "../syntax/tree.js";

export interface XmlElement {
  tag: string;
  attributes: Record<string, string | undefined>;
  /** Of its start tag. */
  span: Span;
  children: XmlElement[];
}

/** The top element of this tag, with as much as could be read of it, and the first error. */
export function parseXml(text: string, tag: string): { root: XmlElement | undefined; error: string | undefined } {
  const parser = sax.parser(true);
  const document: XmlElement = { tag: "", attributes: {}, span: { pos: 0, end: 0 }, children: [] };
  const open = [document];
  let error: string | undefined;
  parser.onerror = ({ message }) => (error ??= `line ${parser.line + 1}: ${message.split("\n")[0]}`);
  parser.onopentag = ({ name, attributes }) => {
    const span = { pos: parser.startTagPosition - 1, end: parser.position };
    const element: XmlElement = { tag: name, attributes: attributes as XmlElement["attributes"], span, children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  };
  parser.onclosetag = () => open.pop();
  try {
    parser.write(text).close();
  } catch (thrown) {
    // The parser throws its last error again when it is closed.
    if (error === undefined) throw thrown;
  }
  const root = document.children.find((element) => element.tag === tag);
  return { root, error: error ?? (root ? undefined : `it has no <${tag}>`) };
}
