/** The classes that Xcode generates from a Core Data model, for entities whose Codegen is not Manual. */
import type { Span } from "../../syntax/tree.js";
import { type XmlElement, parseXml } from "../xml.js";
import { capitalize, isIdentifier } from "./names.js";
import { ResourceError, type SwiftText } from "./swift-text.js";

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
  const { root: model, error } = parseXml(text, "model");
  // For any other language the classes are Objective-C's.
  if (model !== undefined && (model.attributes.sourceLanguage ?? "Swift") === "Swift") {
    const entities = model.children.filter(({ tag }) => tag === "entity");
    const classes = new Map(entities.map((entity) => [entity.attributes.name, classNameOf(entity)]));
    out.add("import Foundation\nimport CoreData");
    for (const entity of entities) generateEntity(out, text, entity, (name) => classes.get(name) ?? "NSManagedObject");
  }
  if (error !== undefined) throw new ResourceError(`is not a Core Data model: ${error}`);
}

/** The value of an element's `name`. */
function nameSpan(text: string, { span }: XmlElement): Span {
  const name = /(?<=\sname\s*=\s*["'])[^"']*/.exec(text.slice(span.pos, span.end));
  const pos = span.pos + (name?.index ?? 0);
  return { pos, end: pos + (name?.[0].length ?? 0) };
}

/** The name may begin with a module's, or with a dot for the current one. */
function classNameOf({ attributes }: XmlElement): string | undefined {
  const name = attributes.representedClassName?.split(".").at(-1);
  return name !== undefined && isIdentifier(name) ? name : undefined;
}

function generateEntity(
  out: SwiftText,
  text: string,
  entity: XmlElement,
  classOf: (entity: string | undefined) => string,
): void {
  const { codeGenerationType, parentEntity, representedClassName } = entity.attributes;
  const name = classNameOf(entity);
  if (name === undefined || (codeGenerationType !== "class" && codeGenerationType !== "category")) return;
  if (codeGenerationType === "class") {
    const exposure = representedClassName === name ? `@objc(${name}) ` : "";
    out.add(`${exposure}public class \`${name}\`: ${classOf(parentEntity)} {}`, nameSpan(text, entity));
  }
  out.add(`extension \`${name}\` {`, nameSpan(text, entity));
  out.add(`@nonobjc public class func fetchRequest() -> NSFetchRequest<\`${name}\`>`);
  for (const child of entity.children) {
    const { tag, attributes } = child;
    const { name: property = "", toMany, ordered, destinationEntity } = attributes;
    if (!isIdentifier(property) || (tag !== "attribute" && tag !== "relationship")) continue;
    const destination = `\`${classOf(destinationEntity)}\``;
    const set = ordered === "YES" ? "NSOrderedSet" : "NSSet";
    const type = tag === "attribute" ? attributeType(attributes) : `${toMany === "YES" ? set : destination}?`;
    out.add(`@NSManaged public var \`${property}\`: ${type}`, nameSpan(text, child));
    if (tag === "attribute" || toMany !== "YES") continue;
    for (const [selector, signature] of accessorsOf(capitalize(property), destination, set))
      out.add(`@objc(${selector}) @NSManaged public func ${signature}`);
  }
  out.add("}", nameSpan(text, entity));
  if (parentEntity === undefined) out.add(`extension \`${name}\`: Identifiable {}`);
}

function attributeType({ attributeType, usesScalarValueType, customClassName = "" }: XmlElement["attributes"]): string {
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
