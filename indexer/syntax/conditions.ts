/** What `#if` conditions are evaluated against, apart from which modules can be imported. */
export interface BuildConditions {
  /** As `os(...)` spells it: `Linux`, `macOS`, `iOS`. */
  platform: string;
  defines: string[];
  languageMode: 4 | 5 | 6;
  /** Upcoming and experimental features that are turned on. */
  features: string[];
}
