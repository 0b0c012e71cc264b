export type { FileRecord } from "./store/record.js";
export { Property, Role } from "./store/vocabulary.js";
