import type { Dependencies } from "../../proto/generated/store.js";
import { hashText } from "../../store/hash.js";
import { aligned, bytesOf } from "../../store/values.js";
import { keyOf } from "./name-keys.js";

/** What other files can see of a file, and which names it uses. Names are the keys of name-keys.ts. */
export interface Summary {
  declarations: DeclarationSummary[];
  uses: Int32Array;
  /** For each import, the module's name, a NUL, and the declaration as written. */
  imports: string[];
}

export interface DeclarationSummary {
  /** `Trait` bits. */
  traits: number;
  /** For an extension, the extended type's. */
  name: number;
  /** With its argument labels: what a witness and its requirement share. */
  fullName: number;
  /** The last label that a call must have, or `NO_NAME`. */
  label: number;
  /** The type that it is a member of, or `NO_NAME`. */
  owner: number;
  /** The first name in the path of the extension that it is, or lies in; otherwise `NO_NAME`. */
  extendedRoot: number;
  /** Of all that other files could tell about it: no bodies and no positions. */
  fingerprint: [number, number];
  /** The names in its signature, and `asValue` those in the expressions that give it its type. */
  mentions: ArrayLike<number> & Iterable<number>;
}

export const NO_NAME = 0;

export enum Trait {
  /** Its name can stand in another declaration's signature. */
  Type = 1 << 0,
  Nominal = 1 << 1,
  AssociatedType = 1 << 2,
  /** An extension, which counts only if it states conformances. */
  Extension = 1 << 3,
  /** It has an inheritance clause. */
  Inherits = 1 << 4,
  /** It decides how its owner can be initialized: an initializer, or a stored property that an implicit one depends on. */
  Constructs = 1 << 5,
  /** It is named `init`, which nearly every file uses. */
  Initializer = 1 << 6,
  /** Code reaches it without spelling its name. */
  Unspelled = 1 << 7,
  Requirement = 1 << 8,
  Operator = 1 << 9,
  /** It can change the meaning of any expression: operator and precedence declarations, and `~=`. */
  Pervasive = 1 << 10,
}

const FIXED_FIELDS = 9;

export function fullNameOf(name: string, parameters: readonly { label: string | undefined }[] = []): number {
  let hash = keyOf(name);
  for (const { label } of parameters) hash = hashText(label ?? "_", hash + 1);
  return hash;
}

export function encodeSummary({ declarations, uses, imports }: Summary): Dependencies.$Properties {
  const words = new Int32Array(declarations.reduce((sum, { mentions }) => sum + FIXED_FIELDS + mentions.length, 0));
  let at = 0;
  for (const { traits, name, fullName, label, owner, extendedRoot, fingerprint, mentions } of declarations) {
    words.set(
      [traits, name, fullName, owner, extendedRoot, fingerprint[0], fingerprint[1], label, mentions.length],
      at,
    );
    words.set(mentions, at + FIXED_FIELDS);
    at += FIXED_FIELDS + mentions.length;
  }
  return { declarations: bytesOf(words), uses: bytesOf(uses), imports };
}

export function decodeSummary(stored: Dependencies.$Properties): Summary {
  const words = new Int32Array(aligned(stored.declarations ?? new Uint8Array()));
  const declarations: DeclarationSummary[] = [];
  for (let at = 0; at < words.length; at += FIXED_FIELDS + words[at + 8]) {
    declarations.push({
      traits: words[at],
      name: words[at + 1],
      fullName: words[at + 2],
      owner: words[at + 3],
      extendedRoot: words[at + 4],
      fingerprint: [words[at + 5], words[at + 6]],
      label: words[at + 7],
      mentions: words.subarray(at + FIXED_FIELDS, at + FIXED_FIELDS + words[at + 8]),
    });
  }
  return {
    declarations,
    uses: new Int32Array(aligned(stored.uses ?? new Uint8Array())),
    imports: stored.imports ?? [],
  };
}
