import { resolve } from "node:path";
import { type Connection, MessageType, ShowMessageNotification, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { findProjectRoot } from "../../indexer/project/root.js";
import { IndexingProgress } from "./progress.js";
import { Project } from "./project.js";
import { fileOf, isInside, realPath } from "./uris.js";

/** A file that a request names. */
export interface Document {
  project: Project;
  path: string;
}

/** The editor's folders, each a project, and its open documents. */
export class Workspace {
  readonly projects: Project[] = [];
  readonly documents = new TextDocuments(TextDocument);
  private readonly owners = new Map<string, Document>();

  constructor(
    private readonly connection: Connection,
    /** For the first project. */
    private readonly store: string | undefined,
  ) {
    this.documents.onDidChangeContent(({ document }) => this.share(document));
    this.documents.onDidClose(({ document }) => this.withdraw(document.uri));
    this.documents.listen(connection);
  }

  add(folder: string): void {
    if (this.projects.some(({ index }) => index.root === realPath(folder))) return;
    const progress = new IndexingProgress(this.connection);
    try {
      const project = new Project(resolve(folder), this.projects.length === 0 ? this.store : undefined, {
        onProgress: (done, total) => progress.report(done, total),
        onWarning: (message) => this.connection.console.warn(message),
      });
      this.projects.push(project);
      this.reassignDocuments();
    } catch (error) {
      progress.report(0, 0);
      const message = `swiftdex: ${(error as Error).message}`;
      void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
    }
  }

  async remove(folder: string): Promise<void> {
    const index = this.projects.findIndex((project) => project.folder === folder);
    if (index < 0) return;
    const [project] = this.projects.splice(index, 1);
    this.reassignDocuments();
    await project.close();
  }

  /** A file outside every folder may still be of the first project, as those of a local package are. */
  find(uri: string): Document | undefined {
    const known = this.owners.get(uri);
    if (known) return known;
    const file = fileOf(uri);
    if (!file || this.projects.length === 0) return undefined;
    const around = this.projects.filter(({ folder, index }) => isInside(folder, file) || isInside(index.root, file));
    const project = around.sort((a, b) => b.folder.length - a.folder.length)[0] ?? this.projects[0];
    return { project, path: project.uris.pathOf(file) };
  }

  async close(): Promise<void> {
    await Promise.all(this.projects.splice(0).map((project) => project.close()));
  }

  /** For an editor that names no folder: each document brings the project around it. */
  followDocuments(): void {
    this.documents.onDidOpen(({ document }) => {
      const file = fileOf(document.uri);
      if (file?.endsWith(".swift") && !this.projects.some(({ folder }) => isInside(folder, file)))
        this.add(findProjectRoot(file));
    });
  }

  private share(document: TextDocument): void {
    const owner = this.find(document.uri);
    if (!owner?.path.endsWith(".swift")) return;
    this.owners.set(document.uri, owner);
    owner.project.setText(owner.path, document.getText());
  }

  private withdraw(uri: string): void {
    const owner = this.owners.get(uri);
    owner?.project.setText(owner.path, undefined);
    this.owners.delete(uri);
  }

  private reassignDocuments(): void {
    for (const document of this.documents.all()) {
      this.withdraw(document.uri);
      this.share(document);
    }
  }
}
