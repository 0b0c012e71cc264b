import type { FileRecord } from "../../store/record.js";
import { OccurrenceFlag } from "../../store/vocabulary.js";

/** A header that only Objective-C includes is inactive to Swift, but is compiled all the same. */
export function headerRecord(record: FileRecord): FileRecord {
  for (const occurrence of record.occurrences) occurrence.flags &= ~OccurrenceFlag.Inactive;
  for (const link of record.links) link.inactive = false;
  return record;
}
