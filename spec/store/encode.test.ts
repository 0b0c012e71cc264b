import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { encodeUnit } from "../../store/encode.js";
import { DamagedStoreError } from "../../store/errors.js";
import { RecordView } from "../../store/record-view.js";
import type { FileRecord } from "../../store/record.js";
import { LINK_KINDS, SYMBOL_KINDS, SYMBOL_SUBKINDS } from "../../store/vocabulary.js";
import { unitWith } from "../support/records.js";

const text = fc.fullUnicodeString().filter((value) => !value.includes("\0"));
const usr = fc.tuple(fc.constantFrom("", "s:4Demo", `s:4Demo${"9LongerName".repeat(6)}`, "é".repeat(50)), text);
const position = fc.integer({ min: 1, max: 1 << 26 });
const optional = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined });

const symbol = fc.record({
  usr: usr.map((parts) => parts.join("")),
  name: text,
  kind: fc.constantFrom(...SYMBOL_KINDS),
  subkind: optional(fc.constantFrom(...SYMBOL_SUBKINDS)),
  properties: fc.nat(1 << 21),
  module: text,
  container: text,
});

const record: fc.Arbitrary<FileRecord> = fc.array(symbol, { minLength: 1 }).chain((symbols) => {
  const number = fc.nat(symbols.length - 1);
  const place = { line: position, column: position };
  const occurrence = fc.record({
    symbol: number,
    ...place,
    roles: fc.nat(511),
    flags: fc.nat(7),
    relations: fc.array(fc.record({ roles: fc.nat(1023).map((bits) => bits << 9), symbol: number })),
    extent: optional(fc.record({ ...place, endLine: position, endColumn: position })),
  });
  const link = fc.record({
    kind: fc.constantFrom(...LINK_KINDS),
    from: number,
    to: number,
    ...place,
    extension: fc.oneof(fc.constant(-1), number),
    conditions: text,
    inactive: fc.boolean(),
  });
  return fc.record({
    path: text,
    module: text,
    symbols: fc.constant(symbols),
    occurrences: fc
      .array(occurrence)
      .map((all) => all.sort((a, b) => a.line - b.line || a.column - b.column || a.symbol - b.symbol)),
    links: fc.array(link),
    problems: fc.array(fc.record({ kind: fc.constant("syntax" as const), ...place, message: text })),
  });
});

test("a record is read back as it was written", () => {
  fc.assert(
    fc.property(record, (written) => {
      assert.deepEqual(new RecordView(encodeUnit(written, "M").record).toRecord(), written);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("an empty record is read back", () => {
  const empty = { path: "a.swift", module: "M", symbols: [], occurrences: [], links: [], problems: [] };
  assert.deepEqual(new RecordView(encodeUnit(empty, "M").record).toRecord(), empty);
});

test("half a surrogate pair in a message does not spoil the record", () => {
  const problems = [{ kind: "syntax" as const, line: 1, column: 1, message: "unexpected \ud83d" }];
  const written = { path: "a.swift", module: "M", symbols: [], occurrences: [], links: [], problems };
  assert.equal(new RecordView(encodeUnit(written, "M").record).problems()[0].message, "unexpected \ufffd");
});

test("any flipped bit is noticed", () => {
  const sound = unitWith("a.swift", ["f", "g"]).record;
  for (let bit = 0; bit < sound.length * 8; bit++) {
    const damaged = sound.slice();
    damaged[bit >> 3] ^= 1 << (bit & 7);
    assert.throws(() => new RecordView(damaged), DamagedStoreError);
  }
});
