/** What a rename changes besides the source: names that are stored, sent, or looked up as the program runs. */
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { isStandard } from "../../indexer/semantics/model/types.js";
import { Property } from "../../store/vocabulary.js";
import type { CheckedFile } from "../analysis/checked-file.js";
import { derivesCoding, isCodedMember, writtenCodingKeys } from "../analysis/coding.js";
import { allProtocols, describe, nominalOf, objectiveCName, rawTypeOf } from "../analysis/front-end.js";
import { basesOf, isSeenByObjectiveC, missingSupertypesAround } from "../analysis/implicit-uses.js";
import { placeAt } from "../analysis/lines.js";
import type { Place } from "../lookups/rows.js";
import type { Change } from "./names.js";
import { titleOf } from "./subject.js";

export function warningsFor(member: Declared, change: Change): string[] {
  const title = titleOf(member);
  const warnings = [
    change.newBase !== change.oldBase && storedNameWarning(member, change),
    hasInferredObjectiveCName(member) &&
      `the Objective-C name of ${title} changes, and strings, storyboards and Objective-C code are not updated; @objc(${objectiveCName(member)}) keeps it`,
    describe(member).properties & Property.UnitTest &&
      member.kind === "callable" &&
      !change.newName.startsWith("test") &&
      `${title} will no longer run as a test`,
  ];
  const missing = missingSupertypesAround(member, basesOf(member).length > 0).map(({ name }) => name);
  if (missing.length > 0)
    warnings.push(`${title} may implement a requirement of ${missing.join(" or ")}, which is not known in full`);
  return warnings.filter((warning) => typeof warning === "string");
}

function storedNameWarning(member: Declared, { oldBase, newBase }: Change): string | undefined {
  if (!member.context || !isCodedMember(member)) return undefined;
  const owner = nominalOf(member.context);
  const changes = `of ${titleOf(member)} changes from "${oldBase}" to "${newBase}"`;
  const rawType = rawTypeOf(owner);
  if (member.kind === "callable") {
    if (member.element?.rawValue && rawType && isStandard(rawType, "String")) return undefined;
    const isKey = allProtocols(owner, member.module).some(({ standardName }) => standardName === "CodingKey");
    if (isKey) return `the coding key ${changes}`;
    if (rawType) return isStandard(rawType, "String") ? `the raw value ${changes}; = "${oldBase}" keeps it` : undefined;
  }
  const isDerivedKey = derivesCoding(owner, member.module) && !writtenCodingKeys(owner, member.module);
  return isDerivedKey ? `the coding key ${changes}; a CodingKeys enum can keep it` : undefined;
}

function hasInferredObjectiveCName(member: Declared): boolean {
  const isCase = member.kind === "callable" && member.form === "case" && !!member.context?.attribute("objc");
  return (isCase || isSeenByObjectiveC(member)) && !member.attribute("objc")?.argumentText;
}

/** The arguments of the language's own attributes are kept as text, so a name in them is never resolved. */
export function namesInAttributes(checked: CheckedFile, name: string): Place[] {
  const places: Place[] = [];
  checked.forEachNode((node) => {
    for (const attribute of "attributes" in node ? node.attributes : []) {
      const { argumentText, pos, end } = attribute;
      if (!argumentText?.includes(name) || attribute.name === "objc") continue;
      const written = checked.text
        .slice(pos, end)
        .replace(/message:\s*"(?:[^"\\]|\\.)*"/g, (text) => " ".repeat(text.length));
      for (const { 0: word, index } of written.matchAll(/[\w\P{ASCII}]+(?![\w\P{ASCII}]*\s*:)/gu))
        if (word === name && index > 1) places.push(placeAt(checked.file, pos + index));
    }
  });
  return places;
}
