import {
  type CancellationToken,
  type Connection,
  createConnection,
  type InitializeParams,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocumentSyncKind,
} from "vscode-languageserver/node.js";
import { Client } from "./client.js";
import { Diagnostics } from "./diagnostics.js";
import { TOKEN_LEGEND, foldingRanges, inlayHints, selectionRanges, semanticTokens, signatureHelp } from "./editing.js";
import { incomingCalls, outgoingCalls, prepareCalls, prepareTypes, subtypes, supertypes } from "./hierarchies.js";
import { Lifecycle } from "./lifecycle.js";
import { definition, highlights, implementations, references } from "./navigation.js";
import { projectOptionsOf } from "./project-options.js";
import { documentSymbols, workspaceSymbols } from "./symbols.js";
import { fileOf } from "./uris.js";
import { type Document, Workspace } from "./workspace.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  definitionProvider: true,
  declarationProvider: true,
  typeDefinitionProvider: true,
  hoverProvider: true,
  completionProvider: { triggerCharacters: [".", "(", "#", "@"] },
  signatureHelpProvider: { triggerCharacters: ["(", "[", ","], retriggerCharacters: [":", ")"] },
  inlayHintProvider: true,
  semanticTokensProvider: { legend: TOKEN_LEGEND, full: true, range: true },
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  referencesProvider: true,
  implementationProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  callHierarchyProvider: true,
  typeHierarchyProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Never settles: the process ends when the editor says so, or goes away. */
export function serve({ root, store }: { root: string | undefined; store: string | undefined }): Promise<never> {
  const writer = new StreamMessageWriter(process.stdout);
  const lifecycle = new Lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, { messageStrategy: lifecycle });
  process.stdin.on("end", () => lifecycle.exit()).on("close", () => lifecycle.exit());
  const client = new Client(connection);
  const workspace = new Workspace(connection, client, store);
  const diagnostics = new Diagnostics(connection, workspace);
  workspace.onUpdate = () => diagnostics.schedule();
  let initial: InitializeParams | undefined;

  connection.onInitialize((parameters) => {
    initial = parameters;
    client.capabilities = parameters.capabilities ?? {};
    client.configure(parameters.initializationOptions);
    workspace.projectOptions = projectOptionsOf(parameters.initializationOptions);
    answerRequests(connection, workspace, client);
    const renameProvider = client.capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true;
    return { capabilities: { ...CAPABILITIES, renameProvider }, serverInfo: { name: "swiftdex" } };
  });
  connection.onInitialized(() => {
    if (!initial) return;
    const folders = root === undefined ? foldersOf(initial) : [root];
    for (const folder of folders) workspace.add(folder);
    if (folders.length === 0) workspace.followDocuments();
    if (root !== undefined || !client.capabilities.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const folder of filesOf(removed)) void workspace.remove(folder);
      for (const folder of filesOf(added)) workspace.add(folder);
    });
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    client.configure(settings);
    diagnostics.schedule();
  });
  connection.onShutdown(() => workspace.close());
  connection.listen();
  return new Promise(() => undefined);
}

function foldersOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return filesOf(workspaceFolders);
  return rootUri ? filesOf([{ uri: rootUri }]) : rootPath ? [rootPath] : [];
}

function filesOf(folders: { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => fileOf(uri) ?? []);
}

/** These load the front end. */
const inspection = (): Promise<typeof import("./inspection.js")> => import("./inspection.js");
const renaming = (): Promise<typeof import("./rename.js")> => import("./rename.js");

type AboutDocument = { textDocument: { uri: string } } | { item: { uri: string } };

function answerRequests(connection: Connection, workspace: Workspace, client: Client): void {
  const { textDocument } = client.capabilities;
  const on =
    <Parameters extends AboutDocument, Result>(
      answer: (document: Document, parameters: Parameters) => Promise<Result>,
    ) =>
    (parameters: Parameters, token: CancellationToken): Promise<Result | null> =>
      unlessCancelled(token, async () => {
        const document = workspace.find("item" in parameters ? parameters.item.uri : parameters.textDocument.uri);
        return document ? answer(document, parameters) : null;
      });
  const isNested = textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false;
  const usesSnippets = textDocument?.completion?.completionItem?.snippetSupport ?? false;

  connection.onDefinition(
    on((document, { position }) => definition(document, position, client.settings.implementationsInDefinition)),
  );
  connection.onDeclaration(on((document, { position }) => definition(document, position, false)));
  connection.onTypeDefinition(
    on(async (document, { position }) => (await inspection()).typeDefinition(document, position)),
  );
  connection.onHover(on(async (document, { position }) => (await inspection()).hover(document, position)));
  connection.onCompletion(
    on(async (document, { position }) =>
      (await import("./completion.js")).completion(document, position, usesSnippets),
    ),
  );
  connection.onPrepareRename(
    on(async (document, { position }) => (await renaming()).prepareRename(document, position)),
  );
  connection.onRenameRequest(
    on(async (document, { position, newName }) => (await renaming()).rename(document, position, newName)),
  );
  connection.onSignatureHelp(on((document, { position }) => signatureHelp(document, position)));
  connection.languages.inlayHint.on(on((document, { range }) => inlayHints(document, range)));
  connection.onRequest(
    SemanticTokensRequest.type,
    on((document) => semanticTokens(document)),
  );
  connection.onRequest(
    SemanticTokensRangeRequest.type,
    on((document, { range }) => semanticTokens(document, range)),
  );
  connection.onFoldingRanges(on((document) => foldingRanges(document)));
  connection.onSelectionRanges(on((document, { positions }) => selectionRanges(document, positions)));
  connection.onImplementation(on((document, { position }) => implementations(document, position)));
  connection.onReferences(
    on((document, { position, context }) => references(document, position, context?.includeDeclaration ?? false)),
  );
  connection.onDocumentHighlight(on((document, { position }) => highlights(document, position)));
  connection.onDocumentSymbol(on((document) => documentSymbols(document, isNested)));
  connection.onWorkspaceSymbol(({ query }, token) =>
    unlessCancelled(token, () => workspaceSymbols(workspace.folders, client, query)),
  );

  connection.onRequest("swiftdex/status", () =>
    Promise.all(workspace.folders.map(({ index }) => index.query(async () => undefined).then(() => index.status()))),
  );

  const { callHierarchy, typeHierarchy } = connection.languages;
  callHierarchy.onPrepare(on((document, { position }) => prepareCalls(document, position)));
  callHierarchy.onIncomingCalls(on((document, { item }) => incomingCalls(document, item)));
  callHierarchy.onOutgoingCalls(on((document, { item }) => outgoingCalls(document, item)));
  typeHierarchy.onPrepare(on((document, { position }) => prepareTypes(document, position)));
  typeHierarchy.onSupertypes(on((document, { item }) => supertypes(document, item)));
  typeHierarchy.onSubtypes(on((document, { item }) => subtypes(document, item)));
}

/** A request that is cancelled before it begins does no work. One that is cancelled later is answered at once. */
function unlessCancelled<Result>(token: CancellationToken, answer: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new ResponseError(LSPErrorCodes.RequestCancelled, "the request was cancelled"));
    if (token.isCancellationRequested) return cancel();
    token.onCancellationRequested(cancel);
    answer().then(resolve, reject);
  });
}
