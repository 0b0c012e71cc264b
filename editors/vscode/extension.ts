import { type ExtensionContext, commands, window, workspace } from "vscode";
import { LanguageClient, State } from "vscode-languageclient/node";
import { ModuleStatus, type Status } from "./module-status";
import { PROJECT_SETTINGS, initializationOptions, switches } from "./settings";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = new LanguageClient(
    "swiftdex",
    "swiftdex",
    {
      // The editor's own runtime, so that no Node.js need be installed.
      command: process.execPath,
      args: [context.asAbsolutePath("server/dist/swiftdex.cjs"), "lsp"],
      options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
    },
    {
      documentSelector: [{ scheme: "file", language: "swift" }],
      initializationOptions: () => initializationOptions(context.workspaceState),
    },
  );
  client = server;
  const modules = new ModuleStatus(() => server.sendRequest<Status[]>("swiftdex/status"));
  const refresh = (): void => void (server.isRunning() && modules.refresh());

  // A client that is still starting cannot be stopped, so each start waits for the one before it.
  let started = Promise.resolve();
  const restart = (): Promise<void> =>
    (started = started
      .then(() => (server.isRunning() ? server.stop() : undefined))
      // A server that does not stop in time is ended by the client.
      .catch(() => undefined)
      .then(() => server.start())
      .catch((error: Error) => modules.showFailure(error.message)));

  // The client's own synchronization would also write to a server that is being restarted.
  const sendSwitches = async (): Promise<void> => {
    if (server.isRunning()) await server.sendNotification("workspace/didChangeConfiguration", { settings: switches() });
  };

  context.subscriptions.push(
    modules,
    commands.registerCommand("swiftdex.showModules", () => modules.list()),
    commands.registerCommand("swiftdex.showLog", () => server.outputChannel.show()),
    commands.registerCommand("swiftdex.restart", restart),
    server.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) modules.showFailure("The server has stopped.");
      // The state changes before the client says `initialized`, at which the server opens the folders.
      if (newState === State.Running) {
        modules.showIndexing();
        server.start().then(refresh, () => undefined);
      }
    }),
    workspace.onDidChangeConfiguration((event) => {
      if (PROJECT_SETTINGS.some((name) => event.affectsConfiguration(`swiftdex.${name}`))) void restart();
      else if (event.affectsConfiguration("swiftdex")) started = started.then(sendSwitches).catch(() => undefined);
    }),
    workspace.onDidSaveTextDocument(refresh),
    workspace.onDidChangeWorkspaceFolders(refresh),
    window.onDidChangeWindowState(({ focused }) => focused && refresh()),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
