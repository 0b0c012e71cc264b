import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { RenameRefusedError, type Extent } from "../../index.js";
import { scratchFolder, withIndex } from "../support/scratch.js";

const TEXT = readFileSync(new URL("../../fixtures/completion/Completing.swift", import.meta.url), "utf8");

const isInOrder = (line: number, column: number, laterLine: number, laterColumn: number) =>
  (line - laterLine || column - laterColumn) <= 0;
const holds = (outer: Extent, inner: Extent) =>
  isInOrder(outer.line, outer.column, inner.line, inner.column) &&
  isInOrder(inner.endLine, inner.endColumn, outer.endLine, outer.endColumn);

test("the editing features keep their invariants on a text with a piece cut out", () =>
  withIndex({ root: scratchFolder({ "a.swift": TEXT }) }, (index) =>
    fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat(TEXT.length)), fc.nat(60), async (pos, length) => {
        const before = TEXT.slice(0, pos).split("\n");
        const place = { path: "a.swift", line: before.length, column: Buffer.byteLength(before.at(-1)!) + 1 };
        index.session.setUnsavedText("a.swift", TEXT.slice(0, pos) + TEXT.slice(pos + length));
        const tokens = (await index.semanticTokens("a.swift"))!;
        assert.ok(tokens.length > 0 && tokens.every(({ line, endLine }) => line === endLine));
        assert.ok(
          tokens
            .slice(1)
            .every(({ line, column }, at) => isInOrder(tokens[at].endLine, tokens[at].endColumn, line, column)),
        );
        for (const { type } of (await index.typeHints("a.swift"))!) assert.doesNotMatch(type, /^_?$/);
        assert.ok((await index.foldingRanges("a.swift")).every(({ line, endLine }) => line < endLine));
        const [chain] = await index.selectionRanges("a.swift", [place]);
        assert.ok(chain.length > 0 && chain.slice(1).every((outer, at) => holds(outer, chain[at])));
        for (const { label, parameters } of (await index.signatureHelp(place))?.signatures ?? [])
          assert.ok(parameters.every(({ pos, end }) => pos < end && end <= label.length));
        const plan = await index
          .rename(place, "renamed", { cursor: true })
          .catch((error) => assert.ok(error instanceof RenameRefusedError, error));
        for (const { edits } of plan?.files ?? [])
          assert.ok(edits.slice(1).every(({ pos }, at) => edits[at].end < pos));
      }),
      { seed: 1, numRuns: 25 },
    ),
  ));
