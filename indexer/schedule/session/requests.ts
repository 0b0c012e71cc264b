/** A query that takes longer shares the thread with the update. */
const MAX_PAUSE_MS = 2000;
/** An answer takes a few turns of the event loop to be sent. */
const SENDING_MS = 10;

/** What one query waits for. */
interface Request {
  /** The files that it lacks. Undefined if it needs only that the store has seen the disk as it is now. */
  paths: Set<string> | undefined;
  /** Whether a scan has begun since it was made. */
  isScanned: boolean;
  resolve(): void;
}

/** Lets the queries of a session steer its update, and tells each when it can go on. */
export class Requests {
  /** Whether a query has asked for anything since this was last cleared. */
  wasAsked = false;
  private queries = 0;
  private lastActivity = 0;
  private readonly waiting = new Set<Request>();
  private prioritized: ReadonlySet<string> = new Set();
  private urgent: ReadonlySet<string> | undefined;
  /** While an update is indexing, how many units of each file it has yet to write. */
  private unwritten: Map<string, number> | undefined;

  /** Resolves once an update has done what is asked, or the request is withdrawn. */
  add(paths: readonly string[] | undefined): { served: Promise<void>; withdraw(): void } {
    let request!: Request;
    const served = new Promise<void>((resolve) => {
      request = { paths: paths && new Set(paths), isScanned: false, resolve };
    });
    this.wasAsked = true;
    this.waiting.add(request);
    this.urgent = undefined;
    if (paths && this.unwritten) this.review(request);
    return { served, withdraw: () => this.finish(request) };
  }

  /** Runs a query's reads. Each would otherwise let an update on its thread index another file first. */
  async during<Result>(reads: () => Promise<Result>): Promise<Result> {
    this.queries++;
    this.lastActivity = Date.now();
    try {
      return await reads();
    } finally {
      this.queries--;
      this.lastActivity = Date.now();
    }
  }

  /** Whether a query waits for files. */
  get isAwaited(): boolean {
    return this.waiting.size > 0;
  }

  /** Waits while queries run that need no more of the update. */
  async giveWay(hasUrgentFiles: () => boolean): Promise<void> {
    const limit = (): number => (this.queries > 0 || this.isAwaited ? MAX_PAUSE_MS : SENDING_MS);
    while (Date.now() - this.lastActivity < limit() && !this.needsScan && !hasUrgentFiles())
      await new Promise((resolve) => setTimeout(resolve, 1));
  }

  prioritize(paths: Iterable<string>): void {
    this.prioritized = new Set(paths);
    this.urgent = undefined;
  }

  /** The files to index before any others. */
  urgentPaths(): ReadonlySet<string> {
    return (this.urgent ??= new Set(
      [{ paths: this.prioritized }, ...this.waiting].flatMap(({ paths }) => [...(paths ?? [])]),
    ));
  }

  /** Whether the update should look at the disk again before it goes on. */
  get needsScan(): boolean {
    return [...this.waiting].some(({ paths, isScanned }) => !paths && !isScanned);
  }

  onScan(): void {
    this.unwritten = undefined;
    for (const request of this.waiting) request.isScanned = true;
  }

  onPlanned(stale: readonly { path: string }[]): void {
    this.unwritten = new Map();
    for (const { path } of stale) this.unwritten.set(path, (this.unwritten.get(path) ?? 0) + 1);
    for (const request of this.waiting) this.review(request);
  }

  onWritten(paths: readonly string[]): void {
    for (const path of paths) this.unwritten?.set(path, this.unwritten.get(path)! - 1);
    for (const request of this.waiting) this.review(request);
  }

  onEnded(): void {
    this.unwritten = undefined;
  }

  private review(request: Request): void {
    const { paths } = request;
    for (const path of paths ?? []) if (!this.unwritten?.get(path)) paths!.delete(path);
    if (paths ? paths.size === 0 : request.isScanned) this.finish(request);
  }

  private finish(request: Request): void {
    this.lastActivity = Date.now();
    this.waiting.delete(request);
    this.urgent = undefined;
    request.resolve();
  }
}
