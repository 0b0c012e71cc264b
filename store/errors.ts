/** The store's files are not what was written. The index can be built again from the sources. */
export class DamagedStoreError extends Error {}

/** The process that held the store let go of it. Whatever was under way can be tried again. */
export class HolderLostError extends Error {
  constructor() {
    super("the process that held the store went away");
  }
}

/** Turns an error from LevelDB or the file system into one that names the store and the cause. */
export function explainStoreError(error: unknown, folder: string): Error {
  const outer = error as NodeJS.ErrnoException;
  const { code, message } = (outer.cause ?? outer) as NodeJS.ErrnoException;
  const failure = (reason: string): Error =>
    new Error(`cannot write the store ${folder}: ${reason}; choose another place with --store`, { cause: error });

  if (/no space left|quota exceeded|file too large/i.test(message)) return failure("the disk is full");
  if (/read-only file system|permission denied|not permitted/i.test(message)) return failure("it is read-only");
  if (code === "EEXIST" || code === "ENOTDIR") return failure("it is not a folder");
  if (/^(Corruption|IO error: .*: (No such file|Invalid argument))/.test(message))
    return new DamagedStoreError(`the store ${folder} is damaged (${message})`, { cause: error });
  return new Error(`cannot use the store ${folder}: ${message}`, { cause: error });
}
