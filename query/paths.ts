export * from "./lookups/paths.js";
