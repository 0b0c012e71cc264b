import type { Listing } from "../documentation/listing.js";

/** By the `key.name` with which each was opened. */
export class OpenInterfaces extends Map<string, { listing: Listing; root: string }> {}
