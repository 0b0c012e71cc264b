import {
  type ClientCapabilities,
  type Connection,
  CompletionItemKind,
  MessageType,
  ShowMessageNotification,
  SymbolKind,
} from "vscode-languageserver";

/** From `initializationOptions`, and from the section `swiftdex` of the editor's configuration. */
export interface Settings {
  /** Whether references include the names that could not be resolved. */
  possibleReferences: boolean;
  /** Whether the definition of a dynamic call includes its implementations. */
  implementationsInDefinition: boolean;
  /** Whether errors are published. */
  diagnostics: boolean;
  /** Whether unused declarations are published as hints. */
  fadeUnusedCode: boolean;
}

const DEFAULTS: Settings = {
  possibleReferences: true,
  implementationsInDefinition: false,
  diagnostics: true,
  fadeUnusedCode: true,
};

/** The nearest kind of the protocol's first version, which every client knows. */
const OLDER_SYMBOL_KINDS: Partial<Record<SymbolKind, SymbolKind>> = {
  [SymbolKind.Struct]: SymbolKind.Class,
  [SymbolKind.TypeParameter]: SymbolKind.Class,
  [SymbolKind.EnumMember]: SymbolKind.Constant,
  [SymbolKind.Operator]: SymbolKind.Function,
};
const OLDER_COMPLETION_KINDS: Partial<Record<CompletionItemKind, CompletionItemKind>> = {
  [CompletionItemKind.Struct]: CompletionItemKind.Class,
  [CompletionItemKind.TypeParameter]: CompletionItemKind.Class,
  [CompletionItemKind.EnumMember]: CompletionItemKind.Enum,
};

/** The editor: what it can show, and how its user has set us up. */
export class Client {
  capabilities: ClientCapabilities = {};
  readonly settings = { ...DEFAULTS };
  private readonly told = new Set<string>();

  constructor(private readonly connection: Connection) {}

  /** A setting that is not given stays as it is. */
  configure(given: unknown): void {
    if (typeof given !== "object" || given === null) return;
    if ("swiftdex" in given) return this.configure(given.swiftdex);
    for (const name of Object.keys(DEFAULTS) as (keyof Settings)[]) {
      const value = (given as Record<string, unknown>)[name];
      if (typeof value === "boolean") this.settings[name] = value;
      else if (value !== undefined && value !== null)
        this.show(MessageType.Warning, `the setting ${name} must be true or false`);
    }
  }

  symbolKind(kind: SymbolKind, request: "document" | "workspace"): SymbolKind {
    const { textDocument, workspace } = this.capabilities;
    const declared = (request === "document" ? textDocument?.documentSymbol : workspace?.symbol)?.symbolKind?.valueSet;
    return declared ? kind : (OLDER_SYMBOL_KINDS[kind] ?? kind);
  }

  completionKind(kind: CompletionItemKind): CompletionItemKind {
    const declared = this.capabilities.textDocument?.completion?.completionItemKind?.valueSet;
    return declared ? kind : (OLDER_COMPLETION_KINDS[kind] ?? kind);
  }

  show(type: MessageType, text: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: `swiftdex: ${text}` });
  }

  /** For what the protocol has no field to say. It is shown once, and logged after that. */
  explain(topic: string, text: string): void {
    if (this.told.has(topic)) this.connection.console.info(text);
    else this.show(MessageType.Info, text);
    this.told.add(topic);
  }
}
