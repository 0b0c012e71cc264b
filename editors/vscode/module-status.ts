import { type QuickPickItem, QuickPickItemKind, StatusBarAlignment, ThemeColor, window } from "vscode";

interface Imported {
  name: string;
  files: number;
}

/** What is used here of one folder's answer to `swiftdex/status`. */
export interface Status {
  modules: (Imported & { platform: string; role: string })[];
  missingModules: Imported[];
  outlinedModules: Imported[];
  warnings: string[];
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function section(label: string, items: QuickPickItem[]): QuickPickItem[] {
  return items.length > 0 ? [{ label, kind: QuickPickItemKind.Separator }, ...items] : [];
}

function importItem(icon: string, { name, files }: Imported): QuickPickItem {
  return { label: `$(${icon}) ${name}`, description: `imported by ${plural(files, "file")}` };
}

/** The status bar's item, and the list of modules that it opens. */
export class ModuleStatus {
  private readonly item = window.createStatusBarItem("swiftdex", StatusBarAlignment.Left);
  /** Counts the changes of state, so that a late answer does not replace a newer one. */
  private version = 0;

  constructor(private readonly request: () => Promise<Status[]>) {
    this.item.name = "swiftdex";
  }

  showIndexing(): void {
    this.show("$(sync~spin) swiftdex", "Indexing", "swiftdex.showLog");
  }

  showFailure(message: string): void {
    this.show("$(error) swiftdex", message, "swiftdex.showLog");
    this.item.backgroundColor = new ThemeColor("statusBarItem.errorBackground");
  }

  async refresh(): Promise<void> {
    const version = ++this.version;
    const folders = await this.request().catch((error: Error) => error);
    if (version !== this.version) return;
    if (!Array.isArray(folders)) return this.showFailure(folders.message);
    const missing = [...new Set(folders.flatMap(({ missingModules }) => missingModules.map(({ name }) => name)))];
    const platforms = new Set(folders.flatMap(({ modules }) => modules.map(({ platform }) => platform)));
    const title = ["swiftdex", [...platforms].join(", ")].filter(Boolean).join(": ");
    if (missing.length === 0) return this.show(`$(check) ${title}`, "No module is missing", "swiftdex.showModules");
    this.show(
      `$(warning) ${title}, ${plural(missing.length, "missing module")}`,
      `Names from these modules have no definition, hover or completion: ${missing.join(", ")}`,
      "swiftdex.showModules",
    );
  }

  async list(): Promise<void> {
    const items = this.request().then((folders) =>
      folders.flatMap(({ modules, missingModules, outlinedModules, warnings }) => [
        ...section(
          "missing: their names are not resolved",
          missingModules.map((module) => importItem("warning", module)),
        ),
        ...section(
          "outlined: some declarations may be lacking",
          outlinedModules.map((module) => importItem("info", module)),
        ),
        ...section(
          "indexed",
          modules.map(({ name, role, files, platform }) => ({
            label: `$(package) ${name}`,
            description: `${role}, ${plural(files, "file")}, ${platform}`,
          })),
        ),
        ...section(
          "warnings",
          warnings.map((label) => ({ label })),
        ),
      ]),
    );
    await window.showQuickPick(items, { title: "swiftdex: modules" });
  }

  dispose(): void {
    this.item.dispose();
  }

  private show(text: string, tooltip: string, command: string): void {
    this.version++;
    Object.assign(this.item, { text, tooltip, command, backgroundColor: undefined });
    this.item.show();
  }
}
