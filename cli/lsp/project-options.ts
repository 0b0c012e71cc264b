import type { DiscoveryOptions } from "../../indexer/project/model.js";

const isText = (value: unknown): boolean => typeof value === "string";
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const OPTIONS = new Map([
  ["module", isText],
  ["platform", isText],
  ["compiler", isText],
  ["defines", isList],
  ["traits", isList],
]);

/** `initializationOptions.project`, which stands for the options of `swiftdex index`. */
export function projectOptionsOf(given: unknown): DiscoveryOptions | undefined {
  if (typeof given !== "object" || given === null || !("project" in given)) return undefined;
  const { project } = given;
  if (typeof project !== "object" || project === null) throw new Error("the setting project must be an object");
  for (const [name, value] of Object.entries(project)) {
    const fits = OPTIONS.get(name);
    if (!fits) throw new Error(`there is no setting project.${name}`);
    if (!fits(value))
      throw new Error(`the setting project.${name} must be ${fits === isText ? "a string" : "a list of strings"}`);
  }
  return { defines: [], ...project };
}
