import type { RecordView } from "../../store/record-view.js";
import { OccurrenceFlag } from "../../store/vocabulary.js";
import { comparePlaces, compareText, rowOf, type OccurrenceRow } from "./rows.js";

export interface ExportOptions {
  /** Adds what the compiler records only with `-index-include-locals`. */
  locals?: boolean;
}

/** What the compiler's index holds of one file, by place and USR. What several modules agree on is given once. */
export function exportRows(records: RecordView[], { locals }: ExportOptions = {}): OccurrenceRow[] {
  const omitted = OccurrenceFlag.Supplementary | (locals ? 0 : OccurrenceFlag.LocalsOnly);
  let rows = records.flatMap((record) =>
    record
      .occurrences()
      .filter(({ flags }) => !(flags & omitted))
      .map((occurrence) => rowOf({ record, occurrence })),
  );
  if (records.length > 1) rows = [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
  return rows.sort((a, b) => comparePlaces(a, b) || compareText(a.usr ?? "", b.usr ?? ""));
}
