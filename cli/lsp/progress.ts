import type { Connection, WorkDoneProgressReporter } from "vscode-languageserver";

/** A later update of fewer files is over before a progress bar could be read. */
const FEW_FILES = 20;

/** Shows one project's indexing, from its start until the first `report` that says all is done. */
export class IndexingProgress {
  private reporter: Promise<WorkDoneProgressReporter | undefined> | undefined;
  private percentage = -1;

  constructor(private readonly connection: Connection) {
    this.begin();
  }

  report(done: number, total: number): void {
    if (done === total) {
      void this.reporter?.then((reporter) => reporter?.done());
      this.reporter = undefined;
      return;
    }
    if (!this.reporter && total >= FEW_FILES) this.begin();
    const percentage = Math.floor((100 * done) / total);
    if (percentage === this.percentage) return;
    this.percentage = percentage;
    void this.reporter?.then((reporter) => reporter?.report(percentage, `${done} of ${total} files`));
  }

  private begin(): void {
    this.percentage = -1;
    this.reporter = this.connection.window.createWorkDoneProgress().then(
      (reporter) => {
        reporter.begin("Indexing", 0);
        return reporter;
      },
      // An editor that refuses to show progress is served all the same.
      () => undefined,
    );
  }
}
