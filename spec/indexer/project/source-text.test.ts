import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeSource } from "../../../indexer/project/source-text.js";

const TEXT = 'let größe = "😀"\r\n';

test("UTF-8 and UTF-16 give the same text, with or without a byte order mark", () => {
  for (const saved of [TEXT, `\ufeff${TEXT}`]) {
    for (const bytes of [Buffer.from(saved), Buffer.from(saved, "utf16le"), Buffer.from(saved, "utf16le").swap16()]) {
      assert.deepEqual(decodeSource(bytes), { text: TEXT, warning: undefined });
    }
  }
  assert.deepEqual(decodeSource(new Uint8Array()), { text: "", warning: undefined });
});

test("stray bytes are read as Windows-1252, and the UTF-8 around them stays", () => {
  const { text, warning } = decodeSource(
    Buffer.concat([Buffer.from(TEXT), Buffer.from("// \x93caf\xe9\x94", "latin1")]),
  );
  assert.equal(text, `${TEXT}// “café”`);
  assert.match(warning ?? "", /line 2/);
});
