struct UnsafeMutableAudioBufferListPointer: MutableCollection, RandomAccessCollection {
  typealias Element = AudioBuffer
  typealias Index = Int
  init(_ p: UnsafeMutablePointer<AudioBufferList>)
  init?(_ p: UnsafeMutablePointer<AudioBufferList>?)
  var count: Int { get nonmutating set }
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(index: Int) -> AudioBuffer { get nonmutating set }
  var unsafeMutablePointer: UnsafeMutablePointer<AudioBufferList>
}
