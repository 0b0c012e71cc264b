import type { CheckedFile } from "../analysis/checked-file.js";
import type { ActiveCode } from "./active-code.js";
import type { EvidentTypes } from "./evident-types.js";
import type { Unseen } from "./unseen.js";

/** What every rule is given of the file that it looks at. */
export interface Subject {
  checked: CheckedFile;
  code: ActiveCode;
  unseen: Unseen;
  types: EvidentTypes;
}
