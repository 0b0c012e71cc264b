/** A read cannot be answered until the session has done more. It never reaches a caller of the session. */
export class MissingRecords extends Error {
  /** `paths` are the files to index. Without them, the store has fallen behind the disk. */
  constructor(readonly paths?: readonly string[]) {
    super("the index lacks records that this lookup needs");
  }
}
