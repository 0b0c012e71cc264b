/** The classes, outlets, actions and key paths that a storyboard or a xib names. */
import sax from "sax";
import { Role } from "../../../store/vocabulary.js";
import { defaultSetter } from "../parser/tree.js";
import type { UseRecorder } from "./recorder.js";

interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  /** Of its start tag. */
  pos: number;
  end: number;
  parent: XmlElement | undefined;
}

/** All that come before the first error, which is reported. */
function elementsOf(text: string, recorder: UseRecorder): XmlElement[] {
  const parser = sax.parser(true);
  const elements: XmlElement[] = [];
  let parent: XmlElement | undefined;
  parser.onopentag = ({ name, attributes }) => {
    const place = { pos: parser.startTagPosition - 1, end: parser.position };
    elements.push((parent = { name, attributes: attributes as XmlElement["attributes"], ...place, parent }));
  };
  parser.onclosetag = () => (parent = parent?.parent);
  parser.onerror = (error) => {
    throw error;
  };
  try {
    parser.write(text).close();
  } catch (error) {
    const reason = (error as Error).message.split("\n")[0];
    recorder.out.problem("syntax", Math.min(parser.position, text.length), `malformed XML: ${reason}`);
  }
  return elements;
}

export function recordInterfaceBuilder(text: string, recorder: UseRecorder): void {
  const { names } = recorder;
  const elements = elementsOf(text, recorder);
  const byId = new Map(elements.map((element) => [element.attributes.id, element]));
  byId.delete(undefined);
  const classOf = (element: XmlElement | undefined): ReturnType<typeof names.type> => {
    const { customClass, customModule } = element?.attributes ?? {};
    return customClass === undefined ? undefined : names.type(customClass, false, customModule);
  };

  for (const element of elements) {
    const { name, attributes, pos, end, parent } = element;
    const placeOf = (attribute: string): number => {
      const match = new RegExp(`\\s${attribute}\\s*=\\s*["']`).exec(text.slice(pos, end));
      return pos + (match ? match.index + match[0].length : 0);
    };
    const use = (attribute: string, owner: XmlElement | undefined, roles: number): void => {
      const selector = attributes[attribute]?.split(".")[0];
      if (!selector) return;
      const type = classOf(owner);
      const selectors = roles & Role.Write ? [selector, defaultSetter(selector)] : [selector];
      const member = type && selectors.map((each) => names.member(type, each, false)).find(Boolean);
      if (member) recorder.use(member, placeOf(attribute), roles);
      // A class extension in an implementation file may declare it, or an extension of a class of the SDK.
      else if (type?.origin !== "swift") recorder.possibleUse(selector, placeOf(attribute), () => roles);
    };

    const type = classOf(element);
    if (type) recorder.use(type, placeOf("customClass"));
    else if (attributes.customClass) recorder.unresolved(attributes.customClass, placeOf("customClass"));
    if (name === "outlet" || name === "outletCollection") {
      // The outlets of a stock object, such as a table's `delegate`, are the SDK's.
      if (parent?.parent?.attributes.customClass) use("property", parent.parent, Role.Write);
    } else if (name === "userDefinedRuntimeAttribute") use("keyPath", parent?.parent, Role.Write);
    else if (name === "action") use("selector", byId.get(attributes.destination ?? attributes.target), Role.Call);
    else if (name === "segue")
      for (const each of ["unwindAction", "destinationCreationSelector"]) use(each, undefined, Role.Call);
  }
}
