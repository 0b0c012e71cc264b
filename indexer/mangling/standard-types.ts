import type { Nominal } from "../semantics/model/entities.js";

function table(prefix: string, entries: string): Map<string, string> {
  return new Map(entries.split(" ").map((entry) => [entry.slice(2), prefix + entry[0]]));
}

const SWIFT = table(
  "",
  "A:AutoreleasingUnsafeMutablePointer a:Array B:BinaryFloatingPoint b:Bool D:Dictionary d:Double E:Encodable " +
    "e:Decodable F:FloatingPoint f:Float G:RandomNumberGenerator H:Hashable h:Set I:DefaultIndices i:Int J:Character " +
    "j:Numeric K:BidirectionalCollection k:RandomAccessCollection L:Comparable l:Collection M:MutableCollection " +
    "m:RangeReplaceableCollection N:ClosedRange n:Range O:ObjectIdentifier P:UnsafePointer p:UnsafeMutablePointer " +
    "Q:Equatable q:Optional R:UnsafeBufferPointer r:UnsafeMutableBufferPointer S:String s:Substring T:Sequence " +
    "t:IteratorProtocol U:UnsignedInteger u:UInt V:UnsafeRawPointer v:UnsafeMutableRawPointer " +
    "W:UnsafeRawBufferPointer w:UnsafeMutableRawBufferPointer X:RangeExpression x:Strideable Y:RawRepresentable " +
    "y:StringProtocol Z:SignedInteger z:BinaryInteger",
);

const CONCURRENCY = table(
  "c",
  "A:Actor C:CheckedContinuation c:UnsafeContinuation E:CancellationError e:UnownedSerialExecutor F:Executor " +
    "f:SerialExecutor G:TaskGroup g:ThrowingTaskGroup h:TaskExecutor I:AsyncIteratorProtocol i:AsyncSequence " +
    "J:UnownedJob M:MainActor P:TaskPriority S:AsyncStream s:AsyncThrowingStream T:Task t:UnsafeCurrentTask",
);

/** What follows the `S` in the abbreviation of a well-known type. */
export function standardCode(nominal: Nominal): string | undefined {
  if (nominal.standardName) return SWIFT.get(nominal.standardName);
  return nominal.module.name === "_Concurrency" && nominal.parent.kind === "module"
    ? CONCURRENCY.get(nominal.name)
    : undefined;
}
