import { fstatSync, write, writeSync } from "node:fs";

const STDOUT = 1;
const STDERR = 2;
/** Control characters, and those that change the direction of text. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** The reader of standard output has gone, as `head` does. */
export class OutputClosedError extends Error {}

/** Text from a file or an argument must not move the cursor, or pass for a line of its own. */
export function sanitize(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * Results go to standard output, and all else to standard error. It writes to the descriptors themselves: Node's
 * streams are slow to load, and block on a full pipe while other processes wait for the store.
 */
export class Output {
  private pending: string[] = [];
  private notes: string[] = [];
  private lastProgress = 0;
  private isProgressShown = false;
  private isTerminal: boolean | undefined;

  /** The default holds only on the main thread. */
  constructor(private readonly isatty = (fd: number): boolean => process[fd === STDOUT ? "stdout" : "stderr"].isTTY) {}

  /** Held until `flush`, which is called for you after the command. */
  line(text: string): void {
    this.pending.push(sanitize(text));
  }

  /** What `sanitize` escapes, it escapes as JSON does. */
  json(value: unknown): void {
    this.line(JSON.stringify(value));
  }

  /** For standard error, after the results so far. */
  note(text: string): void {
    this.notes.push(text);
  }

  async flush(): Promise<void> {
    const [lines, notes] = [this.pending, this.notes];
    this.pending = [];
    this.notes = [];
    this.clearProgress();
    if (lines.length > 0) await writeAll(`${lines.join("\n")}\n`);
    for (const note of notes) this.tell(note);
  }

  /** To standard output, at once. */
  async binary(bytes: Uint8Array): Promise<void> {
    if (fstatSync(STDOUT).isCharacterDevice() && this.isatty(STDOUT))
      throw new Error("this format is binary; send it to a file or a pipe");
    await this.flush();
    await writeAll(bytes);
  }

  /** To standard error, at once. */
  tell(text: string): void {
    this.clearProgress();
    writeError(`${sanitize(text)}\n`);
  }

  warn(text: string): void {
    this.tell(`warning: ${text}`);
  }

  /** Shown only on a terminal. */
  progress(done: number, total: number): void {
    this.isTerminal ??= fstatSync(STDERR).isCharacterDevice() && this.isatty(STDERR) && process.env.TERM !== "dumb";
    if (done === total) return this.clearProgress();
    if (!this.isTerminal || Date.now() - this.lastProgress < PROGRESS_INTERVAL_MS) return;
    this.lastProgress = Date.now();
    this.isProgressShown = true;
    writeError(`${CLEAR_LINE}Indexing ${done}/${total} files`);
  }

  private clearProgress(): void {
    if (this.isProgressShown) writeError(CLEAR_LINE);
    this.isProgressShown = false;
  }
}

async function writeAll(text: string | Uint8Array): Promise<void> {
  // A Windows console shows bytes in its own code page; only the stream converts them.
  if (process.platform === "win32") return new Promise((resolve) => process.stdout.write(text, () => resolve()));
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    done += await new Promise<number>((resolve, reject) =>
      write(STDOUT, bytes, done, bytes.length - done, null, (error, written) => {
        if (!error) resolve(written);
        else if (error.code === "EAGAIN") setTimeout(resolve, 1, 0);
        else reject(error.code === "EPIPE" ? new OutputClosedError() : new Error(`cannot write: ${error.message}`));
      }),
    );
  }
}

function writeError(text: string): void {
  if (process.platform === "win32") return void process.stderr.write(text);
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(STDERR, bytes, done);
    } catch (error) {
      // If standard error is gone, there is nowhere to say so.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}
