export { declarationsNamed } from "../analysis/name-search.js";
