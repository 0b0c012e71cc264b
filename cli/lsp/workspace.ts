import { resolve } from "node:path";
import { type Connection, MessageType, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { DiscoveryOptions } from "../../indexer/project/model.js";
import { findProjectRoot } from "../../indexer/project/root.js";
import type { Client } from "./client.js";
import { Folder } from "./folder.js";
import { IndexingProgress } from "./progress.js";
import { fileOf, isInside, realPath } from "./uris.js";

/** A file that a request names. */
export interface Document {
  folder: Folder;
  path: string;
  client: Client;
}

/** The editor's folders, each a project, and its open documents. */
export class Workspace {
  readonly folders: Folder[] = [];
  readonly documents = new TextDocuments(TextDocument);
  /** For the folders that are added from now on. With none, each keeps those of its last `index`. */
  projectOptions: DiscoveryOptions | undefined;
  /** Called when files have changed on disk. */
  onUpdate = (): void => undefined;
  private readonly owners = new Map<string, Document>();

  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    /** For the first project. */
    private readonly store: string | undefined,
  ) {
    this.documents.onDidChangeContent(({ document }) => this.share(document));
    this.documents.onDidClose(({ document }) => this.withdraw(document.uri));
    this.documents.listen(connection);
  }

  add(directory: string): void {
    if (this.folders.some(({ index }) => index.root === realPath(directory))) return;
    const progress = new IndexingProgress(this.connection);
    try {
      const folder = new Folder(
        resolve(directory),
        this.folders.length === 0 ? this.store : undefined,
        {
          onProgress: (done, total) => progress.report(done, total),
          onWarning: (message) => this.connection.console.warn(message),
          onUpdate: () => this.onUpdate(),
        },
        this.projectOptions,
      );
      this.folders.push(folder);
      this.reassignDocuments();
    } catch (error) {
      progress.report(0, 0);
      this.client.show(MessageType.Error, (error as Error).message);
    }
  }

  async remove(directory: string): Promise<void> {
    const index = this.folders.findIndex((folder) => folder.directory === directory);
    if (index < 0) return;
    const [folder] = this.folders.splice(index, 1);
    this.reassignDocuments();
    await folder.close();
  }

  /** A file outside every folder may still be of the first project, as those of a local package are. */
  find(uri: string): Document | undefined {
    const known = this.owners.get(uri);
    if (known) return known;
    const file = fileOf(uri);
    if (!file || this.folders.length === 0) return undefined;
    const around = this.folders.filter(
      ({ directory, index }) => isInside(directory, file) || isInside(index.root, file),
    );
    const folder = around.sort((a, b) => b.directory.length - a.directory.length)[0] ?? this.folders[0];
    return { folder, path: folder.uris.pathOf(file), client: this.client };
  }

  async close(): Promise<void> {
    await Promise.all(this.folders.splice(0).map((folder) => folder.close()));
  }

  /** For an editor that names no directory: each document brings the project around it. */
  followDocuments(): void {
    this.documents.onDidOpen(({ document }) => {
      const file = fileOf(document.uri);
      if (file?.endsWith(".swift") && !this.folders.some(({ directory }) => isInside(directory, file)))
        this.add(findProjectRoot(file));
    });
  }

  private share(document: TextDocument): void {
    const owner = this.find(document.uri);
    if (!owner?.path.endsWith(".swift")) return;
    this.owners.set(document.uri, owner);
    owner.folder.setText(owner.path, document.getText());
  }

  private withdraw(uri: string): void {
    const owner = this.owners.get(uri);
    owner?.folder.setText(owner.path, undefined);
    this.owners.delete(uri);
  }

  private reassignDocuments(): void {
    for (const document of this.documents.all()) {
      this.withdraw(document.uri);
      this.share(document);
    }
  }
}
