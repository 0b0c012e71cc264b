import {
  type Position,
  type Range,
  type WorkspaceEdit,
  LSPErrorCodes,
  MessageType,
  ResponseError,
} from "vscode-languageserver";
import { RenameRefusedError } from "../../query/rename/plan.js";
import { formatPlace } from "../lookups.js";
import { plural } from "../output.js";
import type { Document } from "./workspace.js";

const MAX_NAMED_PLACES = 5;

export async function prepareRename(
  { folder, path }: Document,
  position: Position,
): Promise<{ range: Range; placeholder: string }> {
  const texts = folder.texts();
  const { extent, name } = await explained(folder.index.renamable(texts.place(path, position), { cursor: true }));
  return { range: texts.extent(path, extent), placeholder: name };
}

/** The editor applies the edits, so it keeps each file's encoding. */
export async function rename(
  { folder, path, client }: Document,
  position: Position,
  newName: string,
): Promise<WorkspaceEdit> {
  const texts = folder.texts();
  const { files, possible, warnings } = await explained(
    folder.index.rename(texts.place(path, position), newName, { cursor: true }),
  );
  for (const warning of warnings) client.show(MessageType.Warning, warning);
  if (possible.length > 0) {
    const places = possible.slice(0, MAX_NAMED_PLACES).map(formatPlace).join(", ");
    const more = possible.length > MAX_NAMED_PLACES ? ", …" : "";
    client.show(
      MessageType.Warning,
      `${plural(possible.length, "possible reference")} left unchanged: ${places}${more}`,
    );
  }
  const changes = files.map((file) => {
    const edits = file.edits.map((edit) => ({ range: texts.extent(file.path, edit), newText: edit.text }));
    return [folder.uris.uriOf(folder.openPathOf(file.path)), edits] as const;
  });
  return { changes: Object.fromEntries(changes) };
}

/** An editor shows the message of a failed request to its user. */
function explained<Result>(answer: Promise<Result>): Promise<Result> {
  return answer.catch((error: unknown) => {
    if (!(error instanceof RenameRefusedError)) throw error;
    throw new ResponseError(LSPErrorCodes.RequestFailed, `Cannot rename: ${error.message}`);
  });
}
