import type { Snapshot } from "../../../store/database.js";
import type { EncodedUnit } from "../../../store/encode.js";
import { StoreReader, type Hit, type NameList, type ReaderState, type StoredUnit } from "../../../store/reader.js";
import { DEFINING, lettersOfName, lettersOfUses, type Backlog, type Candidates } from "./candidates.js";
import type { Excerpts } from "./excerpts.js";
import { MissingRecords } from "./missing-records.js";

/** What the readers of one state of an incomplete index share. */
export interface Demand {
  backlog: Backlog;
  candidates: Candidates;
  /** The lookups that are known to need none of the backlog. */
  satisfied: Set<string>;
  /** Gives them while an update is under way. */
  excerpts(): Excerpts | undefined;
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
    let letters = "";
    const find = async (candidates: Candidates): Promise<string[]> => {
      const [definition] = await super.byUsr(usr, DEFINING);
      const hit = definition ?? (await this.anyHit(usr));
      if (definition) letters = lettersOfUses(definition.record.symbol(definition.symbol), mask);
      return hit ? candidates.forSymbol(hit.record.symbol(hit.symbol), mask, hit === definition) : candidates.all();
    };
    const rest = await this.require(`usr ${mask} ${usr}`, find, () => letters);
    return [...(await super.byUsr(usr, mask)), ...((await rest?.byUsr(usr, mask)) ?? [])];
  }

  override async byName(name: string, mask: number): Promise<Hit[]> {
    const letters = (): string => (mask & ~DEFINING ? "" : lettersOfName(name));
    const rest = await this.require(`name ${mask} ${name}`, (candidates) => candidates.forName(name, mask), letters);
    return [...(await super.byName(name, mask)), ...((await rest?.byName(name, mask)) ?? [])];
  }

  override async unresolved(name: string, mask: number): Promise<Hit[]> {
    const find = async (candidates: Candidates): Promise<string[]> => {
      const namesakes = candidates.hasOtherLanguages ? await this.byName(name, DEFINING) : [];
      return candidates.forUnresolved(
        name,
        namesakes.map(({ record, symbol }) => record.symbol(symbol)),
      );
    };
    const rest = await this.require(`unresolved ${name}`, find, () => lettersOfName(name));
    return [...(await super.unresolved(name, mask)), ...((await rest?.unresolved(name, mask)) ?? [])];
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

  /** Where the lookup is of what is spelled with `letters`, it may give a reader for the files that wait instead. */
  private async require(
    lookup: string,
    find: (candidates: Candidates) => string[] | Promise<string[]>,
    letters = (): string => "",
  ): Promise<StoreReader | undefined> {
    const { satisfied, candidates } = this.demand;
    const paths = satisfied.has(lookup) ? [] : await find(candidates);
    if (paths.length === 0) return void satisfied.add(lookup);
    const rest = letters() && (await this.demand.excerpts()?.of(paths, letters(), await this.aliases()));
    if (!rest) throw (this.missing ??= new MissingRecords(paths));
    return rest;
  }
}
