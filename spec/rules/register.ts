import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { type Answers, failuresOf } from "./judge.js";
import { type Block, readPage } from "./pages.js";

/** Makes a suite of each page, and a test of each block. */
export function testPages(
  pages: readonly string[],
  answer: (block: Block) => Answers | Promise<Answers>,
  reasonToSkip?: (block: Block) => string | undefined,
): void {
  for (const page of pages) {
    void describe(page, () => {
      for (const block of readPage(page)) {
        void test(`${block.title} (line ${block.line})`, { skip: reasonToSkip?.(block) }, async () => {
          const failures = failuresOf(block, await answer(block));
          if (failures.length > 0) assert.fail([`spec/rules/${page}`, ...failures].join("\n"));
        });
      }
    });
  }
}
