/** What a rename would change, as plain data. */
import type { Extent } from "../../store/record.js";
import type { Place } from "../lookups/rows.js";

export interface RenamePlan {
  /** With argument labels. */
  oldName: string;
  newName: string;
  /** In order of path. A file that has several links is given once. */
  files: FileEdits[];
  /** Names that are spelled the same, but could not be resolved or are not in Swift code. They are not changed. */
  possible: Place[];
  /** What changes besides the source, such as a raw value. */
  warnings: string[];
}

export interface FileEdits {
  path: string;
  /** The text that the edits apply to. */
  original: string;
  /** In order. None overlaps another or spans a line break. */
  edits: TextEdit[];
}

/** `pos` and `end` are UTF-16 offsets into the text. */
export interface TextEdit extends Extent {
  pos: number;
  end: number;
  text: string;
}

/** The message gives the reason. Nothing was changed. */
export class RenameRefusedError extends Error {}
