import type { Session } from "../../indexer/schedule/session.js";
import type { StoreReader } from "../../store/reader.js";
import type { SourceLines } from "./source-lines.js";
import type { TargetSymbol } from "./target.js";

/** The index and the texts at one moment. */
export interface QueryContext {
  reader: StoreReader;
  root: string;
  lines: SourceLines;
  session: Session;
}

/** What a feature needs of a `SwiftIndex`, which imports the features in turn. */
export interface IndexAccess {
  readonly root: string;
  readonly session: Session;
  query<Result>(action: (context: QueryContext) => Promise<Result>): Promise<Result>;
}

/** `symbols` is what the target was taken to mean. It is empty if the index has no such symbol. */
export interface Answer<Row> {
  symbols: TargetSymbol[];
  rows: Row[];
}
