/** SE-0005, "Better Translation of Objective-C APIs Into Swift": a name loses the words that only repeat a type. */
import { isGerund, isPreposition, isVerb } from "./parts-of-speech.js";
import { afterLeadingTypeName, firstWord, lastWord, lowercaseInitial, wordMatches, wordsOf } from "./words.js";

/** A type, as a name may repeat it. */
export interface TypeName {
  name: string;
  /** For a collection. */
  element?: string;
  isBoolean?: boolean;
  isFunction?: boolean;
}

export interface NamedParameter {
  /** Empty for none. */
  label: string;
  name: string;
  type: TypeName;
  hasDefault: boolean;
}

export interface MemberName {
  base: string;
  labels: string[];
}

export interface Owner {
  type: TypeName;
  /** Whether the class has a property, or a method that looks like one, of this name. */
  hasProperty(name: string): boolean;
}

const VACUOUS = /^(get|set|with|for|using)$/i;
const NO_MEMBER_NAME = /^(init|self|Type|Protocol)$/;
/** Word pairs whose second word is a preposition that belongs with the first. */
const COMPOUND_PREPOSITION = /^(compatible with|best matching|according to|bound by|separated by)$/i;
/** Word pairs that hold a preposition, and at which a name is not split. */
const IDIOM = /^(plug in|with (error|no)|to (visible|backing)|from backing|and return)$/i;
const TYPE_SUFFIX = /(?<=.)(Type|Ref|Mask|_t|\d+D)$/;

const isWeak = (name: string): boolean => VACUOUS.test(name) || NO_MEMBER_NAME.test(name);

/** How many of the last `words` repeat the end of the type's name. */
function trailingMatch(words: readonly string[], type: TypeName): number {
  const typeWords = wordsOf(type.name);
  let [left, typeLeft] = [words.length, typeWords.length];
  while (left > 0 && typeLeft > 0) {
    const [word, typeWord] = [words[left - 1], typeWords[typeLeft - 1]];
    const typePair = typeWords.slice(Math.max(typeLeft - 2, 0), typeLeft).join("");
    if (wordMatches(word, typeWord) || (/^index$/i.test(word) && /^Int(eger|\d*)$/.test(typeWord))) typeLeft--;
    else if (/^ind(exes|ices)$/i.test(word) && typePair === "IndexSet") typeLeft -= 2;
    else if (word === "Object" && typePair === "ObjectValue") typeLeft -= 2;
    else {
      if (type.element && word.length > 2 && word.endsWith("s")) {
        const singular = [...words.slice(0, left - 1), word.slice(0, -1)];
        const count = trailingMatch(singular, { name: type.element });
        if (count > 0 && (count === left || followsVerbOrPreposition(singular, count)))
          return words.length - left + count;
      }
      if (left === words.length && TYPE_SUFFIX.test(type.name))
        return trailingMatch(words, { ...type, name: type.name.replace(TYPE_SUFFIX, "") });
      break;
    }
    left--;
  }
  return words.length - left;
}

function followsVerbOrPreposition(words: readonly string[], count: number): boolean {
  const word = words[words.length - count - 1];
  return isPreposition(word) || isVerb(word) || isGerund(word);
}

/** Whether `words` name a property of the class, in the singular or the plural. */
function namesProperty(words: readonly string[], owner: Owner): boolean {
  const name = lowercaseInitial(words.join(""));
  return [name, `${name}s`, `${name}es`, name.replace(/y$/, "ies")].some((each) => owner.hasProperty(each));
}

function prune(name: string, type: TypeName, role: "base" | "property" | "first" | "label", owner?: Owner): string {
  const words = wordsOf(name);
  const count = trailingMatch(words, type);
  if (count === 0) return name;
  if (count === words.length) return role === "first" ? "" : name;
  const [kept, dropped] = [words.slice(0, -count), words.slice(-count)];
  if (dropped.join("") === "Error") return name;
  if (role !== "property" && !followsVerbOrPreposition(words, count)) return name;
  if (role === "base") {
    if (isPreposition(kept[kept.length - 1]) ? kept.length === 1 : owner && namesProperty(dropped, owner)) return name;
  }
  const pruned = kept.join("");
  return (role === "base" || role === "property") && isWeak(pruned) ? name : pruned;
}

/** `colorWithAlphaComponent` on a color that returns one is `withAlphaComponent`, and `stringByAppending` `appending`. */
function withoutLeadingType(name: string, type: TypeName): string {
  const [first, ...rest] = wordsOf(afterLeadingTypeName(name, type.name) ?? "");
  if (rest.length === 0 || !isPreposition(first)) return name;
  return lowercaseInitial((first === "By" && rest[0].endsWith("ing") ? "" : first) + rest.join(""));
}

/** `dismissViewControllerAnimated` on a view controller is `dismissAnimated`. */
function withoutOwnType(name: string, owner: Owner): string {
  const words = wordsOf(name);
  for (let end = words.length; end > 1; end--) {
    const count = trailingMatch(words.slice(0, end), { name: owner.type.name });
    if (count === 0) continue;
    const start = end - count;
    if (start === 0 || !isVerb(words[start - 1]) || namesProperty(words.slice(start, end), owner)) return name;
    const pruned = [...words.slice(0, start), ...words.slice(end)].join("");
    return isWeak(pruned) || words.slice(start, end).join("") === "Error" ? name : pruned;
  }
  return name;
}

function lastPreposition(words: readonly string[]): number {
  const last = words.findLastIndex(isPreposition);
  if (words[last] !== "Of") return last;
  // In `ofType` alone "of" starts the label; after another preposition it is a part of that one's phrase.
  const earlier = words.slice(0, last).findLastIndex(isPreposition);
  return earlier > 0 && !/^(Of|For)$/.test(words[earlier]) ? earlier : last;
}

/** Moves the phrase that describes the first parameter from the base name to its label. */
function split(base: string, { name, type, hasDefault }: NamedParameter): [string, string] {
  const words = wordsOf(base);
  if (type.isBoolean && words.length > 1 && lastWord(base) === "Animated") return [base.slice(0, -8), "animated"];
  if (words[0] === "set" || (name === "sender" && lastWord(type.name) === "Object")) return [base, ""];
  let at = lastPreposition(words);
  const [before, after] = [`${words[at - 1]} ${words[at]}`, `${words[at]} ${words[at + 1]}`];
  if (at <= 0 || IDIOM.test(before) || IDIOM.test(after)) return [base, ""];
  if (COMPOUND_PREPOSITION.test(before)) at--;
  const isVacuous =
    /^(With|Using)$/.test(words[at]) &&
    at + 1 < words.length &&
    (words[at + 1] === "Zone" || hasDefault || type.isFunction);
  const staysInBase = /^[XYZ]$/.test(words[at + 1] ?? "");
  const kept = words.slice(0, staysInBase ? at + 1 : at);
  if (kept.length === 0 || (kept.length <= 2 && isWeak(kept[0]))) return [base, ""];
  return [kept.join(""), lowercaseInitial(words.slice(isVacuous || staysInBase ? at + 1 : at).join(""))];
}

/** `returnsOwner` says that the type of the property, or the method's result, is the class itself. */
export function propertyName(name: string, owner: Owner, returnsOwner: boolean): string {
  return lowercaseInitial(returnsOwner ? prune(withoutLeadingType(name, owner.type), owner.type, "property") : name);
}

export function methodName(
  written: string,
  parameters: readonly NamedParameter[],
  owner: Owner,
  returnsOwner: boolean,
): MemberName {
  let base = withoutOwnType(returnsOwner ? withoutLeadingType(written, owner.type) : written, owner);
  const labels = parameters.map(({ label }) => label);
  if (parameters.length === 0 ? returnsOwner : parameters.length === 1 && firstWord(base) === "set")
    base = prune(base, owner.type, "property");
  if (labels[0] === "" && base !== "init") [base, labels[0]] = split(base, parameters[0]);
  parameters.forEach(({ type, hasDefault }, index) => {
    if (labels[index] !== "") {
      const role = index > 0 || base === "init" || hasDefault ? "label" : "first";
      labels[index] = prune(labels[index], type, role);
    } else if (index === 0) base = prune(base, type, "base", owner);
  });
  return { base: lowercaseInitial(base), labels: labels.map(lowercaseInitial) };
}
