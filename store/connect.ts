import { existsSync } from "node:fs";
import type { Database, SharingOptions } from "./database.js";
import { DamagedStoreError } from "./errors.js";
import type { StoreFolder } from "./folder.js";
import { Holder } from "./holder.js";
import { isSocketFolderPrivate, socketAddress } from "./sharing/address.js";
import type { Waiting } from "./sharing/client.js";

export interface ConnectOptions extends SharingOptions {
  /** Whether a store that is missing may be made, and one that cannot be read emptied. */
  rebuilds: boolean;
}

/** How long to wait for a holder that neither answers nor lets go. */
const PATIENCE_MS = 30_000;
const RETRY_MS = 10;

/**
 * The stores that this process holds, by identity. It must not try to open one twice: the failed attempt closes
 * the lock file, and POSIX then drops the lock that the first one took.
 */
const held = new Map<string, { holder: Holder; users: number }>();
let lastAttempt: Promise<unknown> = Promise.resolve();

/** Opens the store, or reaches it through the process that has it open. */
export async function connect(folder: StoreFolder, options: ConnectOptions): Promise<Database> {
  for (let waited = 0; waited < (options.patienceMs ?? PATIENCE_MS); waited += RETRY_MS) {
    const attempt = lastAttempt.then(() => tryConnect(folder, options));
    lastAttempt = attempt.catch(() => undefined);
    const database = await attempt;
    if (database) return database;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS * (0.5 + Math.random())));
  }
  throw new Error(
    `the store ${folder.path} is held by a process that cannot be reached, such as another user's; ` +
      "stop it, or choose another place with --store",
  );
}

async function tryConnect(folder: StoreFolder, options: ConnectOptions): Promise<Database | undefined> {
  const obstacle = folder.obstacle();
  if (obstacle) throw new Error(`cannot use the store: ${obstacle}; choose another place with --store`);
  if (!folder.exists()) {
    if (!options.rebuilds) throw new Error(`there is no index in ${folder.path}; run swiftdex index`);
    folder.create();
  }
  const identity = folder.identity();
  if (!identity) return undefined;
  const ours = held.get(identity);
  if (ours && !ours.holder.closing) return share(ours);
  await ours?.holder.closing;
  held.delete(identity);

  try {
    if (!(await ensureFormat(folder, options))) return undefined;
    const database = await reachHolder(identity, {
      patienceMs: options.patienceMs,
      onSilence: () => options.onWarning?.(silenceWarning(folder)),
    });
    if (database) return database;
    const holder = await Holder.open(folder, identity, options);
    return holder && share(held.set(identity, { holder, users: 0 }).get(identity)!);
  } catch (error) {
    if (!(error instanceof DamagedStoreError) || !options.rebuilds) throw error;
    if (await empty(folder)) options.onWarning?.(`${error.message}; building it again`);
    return undefined;
  }
}

/** False if the attempt is to be made again. */
async function ensureFormat(folder: StoreFolder, { rebuilds }: ConnectOptions): Promise<boolean> {
  const format = folder.format();
  if (format === "unknown")
    throw new DamagedStoreError(`the store ${folder.path} is damaged (its files do not belong together)`);
  if (format === "new") folder.writeFormat();
  else if (rebuilds) folder.repairIgnoreFile();
  if (format !== "older") return true;
  if (!rebuilds) throw new Error(`the store ${folder.path} has an older format; run swiftdex index`);
  return empty(folder);
}

async function empty(folder: StoreFolder): Promise<boolean> {
  const isEmptied = await Holder.destroyFiles(folder);
  if (isEmptied) folder.writeFormat();
  return isEmptied;
}

function silenceWarning({ path }: StoreFolder): string {
  return `the process that holds the store ${path} does not answer; if it is suspended, resume or end it`;
}

async function reachHolder(identity: string, waiting: Waiting): Promise<Database | undefined> {
  const address = socketAddress(identity);
  if (process.platform !== "win32" && !(existsSync(address) && isSocketFolderPrivate())) return undefined;
  const { connectToHolder } = await import("./sharing/client.js");
  return connectToHolder(address, waiting);
}

/** The holder closes with its last user. */
function share(entry: { holder: Holder; users: number }): Database {
  const { holder } = entry;
  let isClosed = false;
  entry.users++;
  return {
    snapshot: () => holder.snapshot(),
    write: (operations) => holder.write(operations),
    lock: () => holder.lock(),
    settle: () => holder.settle(),
    destroy: () => holder.destroy(),
    async close() {
      if (isClosed) return;
      isClosed = true;
      if (--entry.users === 0) await holder.close();
    },
  };
}
