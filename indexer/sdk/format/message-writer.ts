import protobuf from "protobufjs/minimal.js";

const VARINT = 0;
const LENGTH_DELIMITED = 2;

/** Writes the fields of one message, leaving out those that have their default value. */
export class MessageWriter {
  private readonly writer = protobuf.Writer.create();

  /** `strings` numbers the strings of the whole catalog, from 1. */
  constructor(private readonly strings: Map<string, number>) {}

  number(field: number, value: number | boolean): void {
    if (value) this.tag(field, VARINT).uint32(Number(value));
  }

  /** Writes the value's place in the list that stands for a schema enum. */
  choice<Value>(field: number, values: readonly Value[], value: Value): void {
    this.number(field, values.indexOf(value));
  }

  stringNumber(field: number, text: string | undefined): void {
    if (text !== undefined) this.number(field, this.intern(text));
  }

  packedStringNumbers(field: number, texts: string[]): void {
    this.tag(field, LENGTH_DELIMITED).fork();
    for (const text of texts) this.writer.uint32(this.intern(text));
    this.writer.ldelim();
  }

  packedFixed32(field: number, values: number[]): void {
    this.tag(field, LENGTH_DELIMITED).fork();
    for (const value of values) this.writer.fixed32(value);
    this.writer.ldelim();
  }

  text(field: number, text: string): void {
    if (text) this.tag(field, LENGTH_DELIMITED).string(text);
  }

  bytes(field: number, bytes: Uint8Array): void {
    this.tag(field, LENGTH_DELIMITED).bytes(bytes);
  }

  message<Value>(field: number, value: Value | undefined, write: (out: MessageWriter, value: Value) => void): void {
    if (value === undefined) return;
    this.tag(field, LENGTH_DELIMITED).fork();
    write(this, value);
    this.writer.ldelim();
  }

  messages<Value>(field: number, values: readonly Value[], write: (out: MessageWriter, value: Value) => void): void {
    for (const value of values) this.message(field, value, write);
  }

  finish(): Uint8Array {
    return this.writer.finish();
  }

  private tag(field: number, wireType: number): protobuf.Writer {
    return this.writer.uint32((field << 3) | wireType);
  }

  private intern(text: string): number {
    let number = this.strings.get(text);
    if (number === undefined) this.strings.set(text, (number = this.strings.size + 1));
    return number;
  }
}
