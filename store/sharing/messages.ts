import type { Socket } from "node:net";
import { deserialize, serialize } from "node:v8";
import type { Operation } from "../database.js";

/** `handle` is the `id` of the request that took the snapshot or the lock. */
export type Call =
  | { method: "snapshot" | "lock" | "settle" | "destroy" }
  | { method: "get"; handle: number; keys: string[] }
  | { method: "scan"; handle: number; prefix: string }
  | { method: "keys" | "release"; handle: number }
  | { method: "vouch"; root: string; version: string }
  | { method: "write"; operations: Operation[] };

export type Request = Call & { id: number };

export interface Response {
  id: number;
  result?: unknown;
  error?: { kind: "damaged" | "lost" | "other"; message: string };
}

const HEADER_LENGTH = 4;

export function send(socket: Socket, message: Request | Response): void {
  const body = serialize(message);
  const header = Buffer.alloc(HEADER_LENGTH);
  header.writeUInt32LE(body.length);
  socket.write(Buffer.concat([header, body]));
}

/** A message that cannot be decoded ends the connection. */
export function onMessage<Message>(socket: Socket, receive: (message: Message) => void): void {
  let chunks: Buffer[] = [];
  let received = 0;
  let needed = HEADER_LENGTH;
  socket.on("data", (chunk) => {
    chunks.push(chunk);
    received += chunk.length;
    while (received >= needed) {
      const buffer = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks = [buffer];
      needed = HEADER_LENGTH + buffer.readUInt32LE();
      if (received < needed) return;
      const body = buffer.subarray(HEADER_LENGTH, needed);
      chunks = [buffer.subarray(needed)];
      received -= needed;
      needed = HEADER_LENGTH;
      try {
        receive(deserialize(body) as Message);
      } catch {
        return void socket.destroy();
      }
    }
  });
}
