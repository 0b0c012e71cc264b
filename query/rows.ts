export * from "./lookups/rows.js";
