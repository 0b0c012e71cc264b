import type { Snapshot } from "../../../store/database.js";
import type { EncodedUnit } from "../../../store/encode.js";
import { StoreReader, type Hit, type NameList, type ReaderState, type StoredUnit } from "../../../store/reader.js";
import { DEFINING, type Backlog, type Candidates } from "./candidates.js";
import { MissingRecords } from "./missing-records.js";

/** What the readers of one state of an incomplete index share. */
export interface Demand {
  backlog: Backlog;
  candidates: Candidates;
  /** The lookups that are known to need none of the backlog. */
  satisfied: Set<string>;
}

/**
 * Reads an index in which some files wait to be indexed, and gives the answers of the whole one.
 * A lookup that any of those files could add to throws `MissingRecords`.
 */
export class OnDemandReader extends StoreReader {
  /** The first that was thrown, in case the action caught it. */
  missing: MissingRecords | undefined;

  constructor(
    snapshot: Snapshot,
    overlay: readonly EncodedUnit[],
    private readonly demand: Demand,
    state?: ReaderState,
  ) {
    super(snapshot, overlay, state);
  }

  override over(snapshot: Snapshot): OnDemandReader {
    return new OnDemandReader(snapshot, this.overlay, this.demand, this.state);
  }

  override async byUsr(usr: string, mask: number): Promise<Hit[]> {
    await this.require(`usr ${mask} ${usr}`, async (candidates) => {
      const [definition] = await super.byUsr(usr, DEFINING);
      const hit = definition ?? (await this.anyHit(usr));
      return hit ? candidates.forSymbol(hit.record.symbol(hit.symbol), mask, hit === definition) : candidates.all();
    });
    return super.byUsr(usr, mask);
  }

  override async byName(name: string, mask: number): Promise<Hit[]> {
    await this.require(`name ${mask} ${name}`, (candidates) => candidates.forName(name, mask));
    return super.byName(name, mask);
  }

  override async unresolved(name: string, mask: number): Promise<Hit[]> {
    await this.require(`unresolved ${name}`, async (candidates) => {
      const namesakes = candidates.hasOtherLanguages ? await this.byName(name, DEFINING) : [];
      return candidates.forUnresolved(
        name,
        namesakes.map(({ record, symbol }) => record.symbol(symbol)),
      );
    });
    return super.unresolved(name, mask);
  }

  override async units(path?: string): Promise<StoredUnit[]> {
    if (path === undefined) await this.require("all", (candidates) => candidates.all());
    else await this.require(`file ${path}`, () => (this.demand.backlog.has(path) ? [path] : []));
    return super.units(path);
  }

  override async names(): Promise<NameList[]> {
    await this.require("all", (candidates) => candidates.all());
    return super.names();
  }

  protected override isCurrent(path: string): boolean {
    return !this.demand.backlog.has(path);
  }

  private async require(lookup: string, find: (candidates: Candidates) => string[] | Promise<string[]>): Promise<void> {
    if (this.demand.satisfied.has(lookup)) return;
    const paths = await find(this.demand.candidates);
    if (paths.length > 0) throw (this.missing ??= new MissingRecords(paths));
    this.demand.satisfied.add(lookup);
  }
}
