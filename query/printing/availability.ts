/** Reads `@available` attributes. */
import type { Declared } from "../../indexer/semantics/model/entities.js";
import type { Attribute } from "../../indexer/syntax/tree.js";

export interface Availability {
  /** Undefined for all platforms. */
  platform?: string;
  introduced?: string;
  deprecated?: string;
  obsoleted?: string;
  message?: string;
  isDeprecated?: boolean;
  isUnavailable?: boolean;
}

const ARGUMENT = /(?:"(?:[^"\\]|\\[^])*"|[^,"])+/g;

/** One for each platform that an attribute names. */
export function availabilityOf(entity: Declared): Availability[] {
  return entity.head.attributes.filter(({ name }) => name === "available").flatMap(platformsOf);
}

export function platformsOf({ argumentText: text }: Attribute): Availability[] {
  if (!text) return [];
  const [first, ...rest] = onOneLine(text)
    .match(ARGUMENT)
    ?.map((each) => each.trim()) ?? [""];
  if (/\s/.test(first)) {
    const versions = [first, ...rest].filter((each) => each !== "*").map((each) => each.split(/\s+/));
    return versions.map(([platform, introduced]) => ({ platform, introduced }));
  }
  const values = new Map(rest.map((each) => [/^\w*/.exec(each)![0], /:\s*([^]*)$/.exec(each)?.[1]]));
  const has = (word: string): boolean => values.has(word) && values.get(word) === undefined;
  return [
    {
      platform: first === "*" ? undefined : first,
      introduced: values.get("introduced"),
      deprecated: values.get("deprecated"),
      obsoleted: values.get("obsoleted"),
      message: values
        .get("message")
        ?.replace(/^"+\s*|\s*"+$/g, "")
        .replace(/\\(["\\'])/g, "$1"),
      isDeprecated: has("deprecated"),
      isUnavailable: has("unavailable"),
    },
  ];
}

/** An attribute's arguments, with a multi-line string as a plain one. */
export function onOneLine(argumentText: string): string {
  const quoted = (_: string, lines: string): string => {
    const text = lines.trim().replace(/\\\r?\n\s*|\r?\n\s*|\\.|"/g, (part) => {
      if (part.includes("\n")) return part.startsWith("\\") ? "" : "\\n";
      return part === '"' ? '\\"' : part;
    });
    return `"${text}"`;
  };
  return argumentText
    .replace(/"""([^]*?)"""/g, quoted)
    .replace(/\s*\n\s*/g, " ")
    .trim();
}
