/** The classes that Xcode generates from a Core Data model, for entities whose Codegen is not Manual. */
import sax from "sax";
import type { Span } from "../../syntax/tree.js";
import { capitalize, isIdentifier } from "./names.js";
import { ResourceError, type SwiftText } from "./swift-text.js";

interface Element {
  tag: string;
  attributes: Record<string, string | undefined>;
  /** Of its `name` attribute's value. */
  origin: Span;
  children: Element[];
}

const SCALAR_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  ["Integer 16", "Int16"],
  ["Integer 32", "Int32"],
  ["Integer 64", "Int64"],
  ["Double", "Double"],
  ["Float", "Float"],
  ["Boolean", "Bool"],
  ["Date", "TimeInterval"],
]);

const OBJECT_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  ["Date", "Date"],
  ["Decimal", "NSDecimalNumber"],
  ["String", "String"],
  ["Binary", "Data"],
  ["UUID", "UUID"],
  ["URI", "URL"],
  ["ObjectID", "NSManagedObjectID"],
  ["Composite", "[String: Any]"],
]);

export function generateCoreData(out: SwiftText, text: string): void {
  const { model, error } = parseModel(text);
  // For any other language the classes are Objective-C's.
  if (model !== undefined && (model.attributes.sourceLanguage ?? "Swift") === "Swift") {
    const entities = model.children.filter(({ tag }) => tag === "entity");
    const classes = new Map(entities.map((entity) => [entity.attributes.name, classNameOf(entity)]));
    out.add("import Foundation\nimport CoreData");
    for (const entity of entities) generateEntity(out, entity, (name) => classes.get(name) ?? "NSManagedObject");
  }
  if (error !== undefined) throw new ResourceError(`is not a Core Data model: ${error}`);
}

function parseModel(text: string): { model: Element | undefined; error: string | undefined } {
  const parser = sax.parser(true);
  const document: Element = { tag: "", attributes: {}, origin: { pos: 0, end: 0 }, children: [] };
  const open = [document];
  let error: string | undefined;
  parser.onerror = ({ message }) => (error ??= `line ${parser.line + 1}: ${message.split("\n")[0]}`);
  parser.onopentag = ({ name: tag, attributes }) => {
    const start = parser.startTagPosition;
    const name = /(?<=\sname\s*=\s*["'])[^"']*/.exec(text.slice(start, parser.position));
    const pos = start + (name?.index ?? 0);
    const origin = { pos, end: pos + (name?.[0].length ?? 0) };
    const element: Element = { tag, attributes: attributes as Element["attributes"], origin, children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  };
  parser.onclosetag = () => open.pop();
  try {
    parser.write(text).close();
  } catch (thrown) {
    // The parser throws its first error again when it is closed.
    if (error === undefined) throw thrown;
  }
  const model = document.children.find(({ tag }) => tag === "model");
  return { model, error: error ?? (model ? undefined : "it has no <model>") };
}

/** The name may begin with a module's, or with a dot for the current one. */
function classNameOf({ attributes }: Element): string | undefined {
  const name = attributes.representedClassName?.split(".").at(-1);
  return name !== undefined && isIdentifier(name) ? name : undefined;
}

function generateEntity(out: SwiftText, entity: Element, classOf: (entity: string | undefined) => string): void {
  const { codeGenerationType, parentEntity, representedClassName } = entity.attributes;
  const name = classNameOf(entity);
  if (name === undefined || (codeGenerationType !== "class" && codeGenerationType !== "category")) return;
  if (codeGenerationType === "class") {
    const exposure = representedClassName === name ? `@objc(${name}) ` : "";
    out.add(`${exposure}public class \`${name}\`: ${classOf(parentEntity)} {}`, entity.origin);
  }
  out.add(`extension \`${name}\` {`, entity.origin);
  out.add(`@nonobjc public class func fetchRequest() -> NSFetchRequest<\`${name}\`>`);
  for (const { tag, attributes, origin } of entity.children) {
    const { name: property = "", toMany, ordered, destinationEntity } = attributes;
    if (!isIdentifier(property) || (tag !== "attribute" && tag !== "relationship")) continue;
    const destination = `\`${classOf(destinationEntity)}\``;
    const set = ordered === "YES" ? "NSOrderedSet" : "NSSet";
    const type = tag === "attribute" ? attributeType(attributes) : `${toMany === "YES" ? set : destination}?`;
    out.add(`@NSManaged public var \`${property}\`: ${type}`, origin);
    if (tag === "attribute" || toMany !== "YES") continue;
    for (const [selector, signature] of accessorsOf(capitalize(property), destination, set))
      out.add(`@objc(${selector}) @NSManaged public func ${signature}`);
  }
  out.add("}", entity.origin);
  if (parentEntity === undefined) out.add(`extension \`${name}\`: Identifiable {}`);
}

function attributeType({ attributeType, usesScalarValueType, customClassName = "" }: Element["attributes"]): string {
  const scalar = SCALAR_TYPES.get(attributeType);
  if (scalar !== undefined && usesScalarValueType === "YES") return scalar;
  const custom = /^[\w.[\]<>:,? ]+$/.test(customClassName) ? customClassName : "NSObject";
  return `${OBJECT_TYPES.get(attributeType) ?? (scalar === undefined ? custom : "NSNumber")}?`;
}

/** The key-value coding accessors of a to-many relationship. */
function accessorsOf(key: string, type: string, set: string): [selector: string, signature: string][] {
  const unordered: [string, string][] = [
    [`add${key}Object:`, `addTo${key}(_ value: ${type})`],
    [`remove${key}Object:`, `removeFrom${key}(_ value: ${type})`],
    [`add${key}:`, `addTo${key}(_ values: ${set})`],
    [`remove${key}:`, `removeFrom${key}(_ values: ${set})`],
  ];
  if (set === "NSSet") return unordered;
  return [
    [`insertObject:in${key}AtIndex:`, `insertInto${key}(_ value: ${type}, at idx: Int)`],
    [`removeObjectFrom${key}AtIndex:`, `removeFrom${key}(at idx: Int)`],
    [`insert${key}:atIndexes:`, `insertInto${key}(_ values: [${type}], at indexes: NSIndexSet)`],
    [`remove${key}AtIndexes:`, `removeFrom${key}(at indexes: NSIndexSet)`],
    [`replaceObjectIn${key}AtIndex:withObject:`, `replace${key}(at idx: Int, with value: ${type})`],
    [`replace${key}AtIndexes:with${key}:`, `replace${key}(at indexes: NSIndexSet, with values: [${type}])`],
    ...unordered,
  ];
}
