import punycode from "punycode/punycode.js";

/** ASCII that cannot stand in a symbol is moved into this range first. */
const ESCAPE_BASE = 0xd800;

/** Swift's variant of Punycode: `_` for the delimiter, and `A` to `J` for the digits. */
export function encodePunycode(name: string): string {
  const escaped = name.replace(/[^\w$\u0080-\uffff]/g, (character) =>
    String.fromCharCode(ESCAPE_BASE + character.charCodeAt(0)),
  );
  const encoded = punycode.encode(escaped);
  const delimiter = encoded.lastIndexOf("-");
  const digits = encoded.slice(delimiter + 1).replace(/\d/g, (digit) => String.fromCharCode(65 + Number(digit)));
  return delimiter < 0 ? digits : `${encoded.slice(0, delimiter)}_${digits}`;
}
