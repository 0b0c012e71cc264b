import {
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
  ErrorCodes,
  Message,
} from "vscode-languageserver";

/** Refuses requests, and drops notifications, before `initialize` and after `shutdown`, as the protocol says to. */
export class Lifecycle implements MessageStrategy {
  private phase: "new" | "serving" | "shut down" = "new";

  constructor(private readonly writer: MessageWriter) {}

  handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isNotification(message) && this.phase !== "serving" && message.method !== "exit") return;
    if (!Message.isRequest(message)) return next(message);
    const error = this.refusalOf(message.method);
    const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
    if (error) return void this.writer.write(response).catch(() => this.exit());
    this.phase = message.method === "shutdown" ? "shut down" : "serving";
    next(message);
  }

  /** For when the editor has gone. */
  exit(): never {
    process.exit(this.phase === "shut down" ? 0 : 1);
  }

  private refusalOf(method: string): ResponseMessage["error"] {
    if (this.phase === "shut down")
      return { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" };
    if ((this.phase === "new") === (method === "initialize")) return undefined;
    return this.phase === "new"
      ? { code: ErrorCodes.ServerNotInitialized, message: "the server is not initialized" }
      : { code: ErrorCodes.InvalidRequest, message: "the server is already initialized" };
  }
}
