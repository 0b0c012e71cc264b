import { existsSync, rmSync } from "node:fs";
import { createServer, type Server, type Socket } from "node:net";
import type { Database, Snapshot, SharingOptions } from "../database.js";
import { DamagedStoreError, HolderLostError } from "../errors.js";
import { isSocketFolderPrivate, makeSocketFolder, socketAddress } from "./address.js";
import { onMessage, send, type Request, type Response } from "./messages.js";

/** A cleaner of temporary files may delete the socket. Other processes wait for longer than this. */
const SOCKET_CHECK_MS = 1000;

/** Serves the database to other processes, without keeping this one alive. Gives the function that stops. */
export function serve(database: Database, identity: string, events: SharingOptions): () => void {
  const address = socketAddress(identity);
  const sockets = new Set<Socket>();
  const accept = (socket: Socket): void => {
    sockets.add(socket.unref());
    socket.on("close", () => sockets.delete(socket));
    serveClient(database, socket, events);
  };
  let server = listen(address, accept);
  const check = setInterval(() => {
    if (process.platform === "win32" ? server.listening : existsSync(address)) return;
    // Closing deletes whatever is at the address, so it comes first. Those who are connected stay so.
    server.close();
    server = listen(address, accept);
  }, SOCKET_CHECK_MS).unref();
  return () => {
    clearInterval(check);
    server.close();
    for (const socket of sockets) socket.destroy();
  };
}

function listen(address: string, accept: (socket: Socket) => void): Server {
  const server = createServer(accept);
  // Without a socket, other processes wait their turn, and say so if it does not come.
  server.on("error", () => server.close());
  try {
    makeSocketFolder();
    // We have LevelDB's lock, so a socket that is there was left by a holder that was killed.
    if (isSocketFolderPrivate()) {
      if (process.platform !== "win32") rmSync(address, { force: true });
      server.listen(address).unref();
    }
  } catch (error) {
    server.emit("error", error);
  }
  return server;
}

function serveClient(database: Database, socket: Socket, events: SharingOptions): void {
  const snapshots = new Map<number, Snapshot>();
  const releases = new Map<number, () => Promise<void>>();
  const pending = new Set<Promise<void>>();

  const perform = async (request: Request): Promise<unknown> => {
    switch (request.method) {
      case "snapshot": {
        const snapshot = await database.snapshot();
        snapshots.set(request.id, snapshot);
        releases.set(request.id, () => snapshot.close());
        return snapshot.version;
      }
      case "vouch":
        return events.vouches?.(request.root, request.version) ?? false;
      case "lock":
        await events.beforeOthersUpdate?.();
        return void releases.set(request.id, await database.lock());
      case "release": {
        const release = releases.get(request.handle);
        releases.delete(request.handle);
        snapshots.delete(request.handle);
        return release?.();
      }
      case "get":
        return snapshots.get(request.handle)!.get(request.keys);
      case "scan":
        return snapshots.get(request.handle)!.scan(request.prefix);
      case "keys":
        return snapshots.get(request.handle)!.keys();
      case "write":
        return database.write(request.operations);
      case "settle":
        return database.settle();
      case "destroy":
        return database.destroy();
    }
  };

  const releaseAll = (): void => {
    for (const release of releases.values()) void release();
    releases.clear();
  };
  onMessage<Request>(socket, (request) => {
    const answered = perform(request)
      .then(
        (result): Response => ({ id: request.id, result }),
        (error: Error): Response => ({ id: request.id, error: { kind: kindOf(error), message: error.message } }),
      )
      .then((response) => {
        pending.delete(answered);
        if (!socket.destroyed) send(socket, response);
        else if (pending.size === 0) releaseAll();
      });
    if (request.method === "write") pending.add(answered);
  });
  socket.on("error", () => socket.destroy());
  // A client that dies during a write keeps the lock until that write has landed.
  socket.on("close", () => pending.size === 0 && releaseAll());
}

function kindOf(error: Error): "damaged" | "lost" | "other" {
  return error instanceof DamagedStoreError ? "damaged" : error instanceof HolderLostError ? "lost" : "other";
}
