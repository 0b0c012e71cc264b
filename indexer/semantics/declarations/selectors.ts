/** The Objective-C names that Swift infers ("Interacting with Objective-C APIs", SE-0005 read backwards). */
import type { FunctionDeclaration } from "../../syntax/tree.js";

const PREPOSITIONS = new Set(
  `above after along alongside as at before below by following for from given in including inside into matching of on
  passing preceding since to until using via when with within`.split(/\s+/),
);

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function isPreposition(word: string | undefined): boolean {
  return PREPOSITIONS.has(word?.toLowerCase() ?? "");
}

/** The selector of a method or an initializer that states none. */
export function inferredSelector({
  name,
  parameters,
  effects,
}: Pick<FunctionDeclaration, "name" | "effects"> & { parameters: readonly { label: string | undefined }[] }): string {
  if (!parameters.length)
    return name + (effects.async ? "WithCompletionHandler:" : effects.throws ? "AndReturnError:" : "");
  const [first, ...rest] = parameters.map(({ label }) => label ?? "");
  const isJoined =
    !first || isPreposition(/^.[a-z]*/.exec(first)?.[0]) || isPreposition(/[A-Z]?[a-z]*$/.exec(name)?.[0]);
  if (effects.async || effects.throws) rest.push(effects.async ? "completionHandler" : "error");
  return `${[name + (isJoined ? "" : "With") + capitalized(first), ...rest].join(":")}:`;
}
