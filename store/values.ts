import { DamagedStoreError } from "./errors.js";
import { HASH_PRIME, HASH_SEED } from "./hash.js";

const CHECKSUM_LENGTH = 4;

/** Appends a checksum, since LevelDB does not check its own on reads. The result owns its memory. */
export function seal(message: { finish(): Uint8Array }): Uint8Array {
  const bytes = message.finish();
  const sealed = new Uint8Array(bytes.length + CHECKSUM_LENGTH);
  sealed.set(bytes);
  const view = viewOf(sealed);
  view.setInt32(bytes.length, checksum(view, bytes.length), true);
  return sealed;
}

export function unseal(sealed: Uint8Array): Buffer {
  const length = sealed.length - CHECKSUM_LENGTH;
  const view = viewOf(sealed);
  if (length < 0 || view.getInt32(length, true) !== checksum(view, length))
    throw new DamagedStoreError("the store is damaged (a value does not match its checksum)");
  return Buffer.from(sealed.buffer, sealed.byteOffset, length);
}

export function checksum(view: DataView, length: number): number {
  let sum = HASH_SEED;
  let offset = 0;
  for (; offset + 4 <= length; offset += 4) {
    sum = Math.imul(sum ^ view.getInt32(offset, true), HASH_PRIME);
    sum ^= sum >>> 15;
  }
  for (; offset < length; offset++) sum = Math.imul(sum ^ view.getUint8(offset), HASH_PRIME);
  return sum;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** A copy that a typed array of any element size can lie over. */
export function aligned(bytes: Uint8Array): ArrayBuffer {
  return new Uint8Array(bytes).buffer;
}
