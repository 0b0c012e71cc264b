import protobuf from "protobufjs/minimal.js";
import { append, NONE } from "../../syntax/nodes.js";

/**
 * A cursor over a catalog's bytes. Fields come in the order of their numbers, so a message is decoded by asking for
 * each field in turn: one that is not next has its default value.
 */
export class MessageReader {
  private readonly reader: protobuf.Reader;
  /** The end of the message being read. */
  private end: number;
  private stringBounds = 0;
  private stringData = 0;
  private readonly strings = new Map<number, string>();

  constructor(private readonly bytes: Buffer) {
    this.reader = protobuf.Reader.create(bytes);
    this.end = bytes.length;
  }

  get position(): number {
    return this.reader.pos;
  }

  get atEnd(): boolean {
    return this.reader.pos >= this.end;
  }

  useStringTable(boundsOffset: number, dataOffset: number): void {
    this.stringBounds = boundsOffset;
    this.stringData = dataOffset;
  }

  number(field: number): number {
    return this.take(field) ? this.reader.uint32() : 0;
  }

  flag(field: number): boolean {
    return this.number(field) !== 0;
  }

  text(field: number): string {
    return this.take(field) ? this.reader.string() : "";
  }

  /** Reads a string number. */
  string(field: number): string | undefined {
    return this.take(field) ? this.stringAt(this.reader.uint32()) : undefined;
  }

  repeatedStrings(field: number): string[] {
    const strings: string[] = [];
    while (this.take(field)) strings.push(this.stringAt(this.reader.uint32()));
    return strings;
  }

  /** Reads the rest of a packed field of string numbers. */
  packedStrings(): string[] {
    const strings: string[] = [];
    while (!this.atEnd) strings.push(this.stringAt(this.reader.uint32()));
    return strings;
  }

  message<Value>(field: number, read: (input: MessageReader) => Value): Value | undefined {
    return this.take(field) ? this.delimited(read) : undefined;
  }

  messages<Value>(field: number, read: (input: MessageReader) => Value): Value[] {
    let values: Value[] = NONE;
    while (this.take(field)) values = append(values, this.delimited(read));
    return values;
  }

  /** Steps over a length-delimited field, and gives the offset to pass to `messageAt`; -1 if the field is absent. */
  skip(field: number): number {
    if (!this.take(field)) return -1;
    const offset = this.reader.pos;
    this.reader.skip(this.reader.uint32());
    return offset;
  }

  /** Reads the message whose length prefix is at `offset`. Not for use while another message is being read. */
  messageAt<Value>(offset: number, read: (input: MessageReader) => Value): Value {
    this.reader.pos = offset;
    this.end = this.bytes.length;
    return this.delimited(read);
  }

  fixed32At(offset: number): number {
    return this.bytes.readUInt32LE(offset);
  }

  private take(field: number): boolean {
    const { reader } = this;
    const start = reader.pos;
    if (start >= this.end) return false;
    const first = this.bytes[start];
    if (first < 0x80 && first >>> 3 !== field) return false;
    if (reader.uint32() >>> 3 === field) return true;
    reader.pos = start;
    return false;
  }

  private delimited<Value>(read: (input: MessageReader) => Value): Value {
    const outerEnd = this.end;
    const end = this.reader.uint32() + this.reader.pos;
    if (end > outerEnd) throw new RangeError("a message runs past the end of what holds it");
    this.end = end;
    const value = read(this);
    this.reader.pos = end;
    this.end = outerEnd;
    return value;
  }

  private stringAt(number: number): string {
    let text = this.strings.get(number);
    if (text === undefined) {
      const bound = this.stringBounds + 4 * number;
      text = this.bytes.toString(
        "utf8",
        this.stringData + this.fixed32At(bound - 4),
        this.stringData + this.fixed32At(bound),
      );
      this.strings.set(number, text);
    }
    return text;
  }
}
