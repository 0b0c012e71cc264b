/** The names of constants that become members of their type (SE-0005, "Strip the enum's prefix"; SE-0033). */
import { commonWordPrefix, firstWord, lowercaseInitial } from "./words.js";

const withoutK = (name: string): string => name.replace(/^k(?=[A-Z])/, "");

/** What all of an enum's constants begin with, as far as the enum's own name, or its singular, does too. */
export function enumPrefix(enumName: string, constants: readonly string[]): string {
  if (constants.length === 0) return "";
  const shared = constants.reduce(commonWordPrefix);
  const stem = shared === "k" ? "" : withoutK(shared);
  let named = commonWordPrefix(stem, enumName);
  const singular = named + firstWord(stem.slice(named.length));
  if ([`${singular}s`, `${singular}es`, singular.replace(/y$/, "ies")].includes(enumName)) named = singular;
  if (stem[named.length] === "_") named += "_";
  return shared.slice(0, shared.length - stem.length + named.length);
}

/** A name in capitals alone keeps them. */
export function withoutPrefix(name: string, prefix: string): string {
  if (prefix === "" || !name.startsWith(prefix) || name === prefix) return name;
  const rest = name.slice(prefix.length);
  return /[a-z]/.test(rest) ? lowercaseInitial(rest) : rest;
}

/** The member that a constant of a `swift_wrapper` type becomes. */
export function wrapperConstantName(constant: string, typeName: string): string {
  const stem = withoutK(constant);
  const notification = /^(.+)Notification$/.exec(stem)?.[1];
  const dropped = constant.slice(0, constant.length - stem.length);
  if (notification) return withoutPrefix(dropped + notification, dropped);
  return withoutPrefix(constant, dropped + commonWordPrefix(stem, typeName));
}
