protocol Digest: ContiguousBytes, CustomStringConvertible, Hashable, Sequence where Self.Element == UInt8 {
  static var byteCount: Int { get }
}

protocol MessageAuthenticationCode: ContiguousBytes, CustomStringConvertible, Hashable, Sequence where Self.Element == UInt8 {
  var byteCount: Int { get }
}

extension Digest {
  func makeIterator() -> Array<UInt8>.Iterator
  var description: String { get }
  static func == (lhs: Self, rhs: Self) -> Bool
  static func == <D: DataProtocol>(lhs: Self, rhs: D) -> Bool
}

extension MessageAuthenticationCode {
  func makeIterator() -> Array<UInt8>.Iterator
  var description: String { get }
  static func == (lhs: Self, rhs: Self) -> Bool
  static func == <D: DataProtocol>(lhs: Self, rhs: D) -> Bool
}

protocol HashFunction {
  associatedtype Digest: CryptoKit.Digest
  static var blockByteCount: Int { get }
  init()
  mutating func update(bufferPointer: UnsafeRawBufferPointer)
  func finalize() -> Self.Digest
}

extension HashFunction {
  static func hash<D: DataProtocol>(data: D) -> Self.Digest
  mutating func update<D: DataProtocol>(data: D)
}

struct SHA256: HashFunction {
  typealias Digest = SHA256Digest
  static let blockByteCount, byteCount: Int
  init()
  mutating func update(bufferPointer: UnsafeRawBufferPointer)
  func finalize() -> SHA256.Digest
}

struct SHA256Digest: Digest {
  typealias Element = UInt8
  static var byteCount: Int { get }
  var description: String { get }
  func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
}

struct SHA384: HashFunction {
  typealias Digest = SHA384Digest
  static let blockByteCount, byteCount: Int
  init()
  mutating func update(bufferPointer: UnsafeRawBufferPointer)
  func finalize() -> SHA384.Digest
}

struct SHA384Digest: Digest {
  typealias Element = UInt8
  static var byteCount: Int { get }
  var description: String { get }
  func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
}

struct SHA512: HashFunction {
  typealias Digest = SHA512Digest
  static let blockByteCount, byteCount: Int
  init()
  mutating func update(bufferPointer: UnsafeRawBufferPointer)
  func finalize() -> SHA512.Digest
}

struct SHA512Digest: Digest {
  typealias Element = UInt8
  static var byteCount: Int { get }
  var description: String { get }
  func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
}

enum Insecure {
  struct SHA1: HashFunction {
    typealias Digest = Insecure.SHA1Digest
    static let blockByteCount, byteCount: Int
    init()
    mutating func update(bufferPointer: UnsafeRawBufferPointer)
    func finalize() -> Insecure.SHA1.Digest
  }
  struct SHA1Digest: Digest {
    typealias Element = UInt8
    static var byteCount: Int { get }
    var description: String { get }
    func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
  }
  struct MD5: HashFunction {
    typealias Digest = Insecure.MD5Digest
    static let blockByteCount, byteCount: Int
    init()
    mutating func update(bufferPointer: UnsafeRawBufferPointer)
    func finalize() -> Insecure.MD5.Digest
  }
  struct MD5Digest: Digest {
    typealias Element = UInt8
    static var byteCount: Int { get }
    var description: String { get }
    func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
  }
}

struct HashedAuthenticationCode<H: HashFunction>: MessageAuthenticationCode {
  typealias Element = UInt8
  var byteCount: Int { get }
  var description: String { get }
  func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
}

struct HMAC<H: HashFunction> {
  typealias Key = SymmetricKey
  typealias MAC = HashedAuthenticationCode<H>
  init(key: SymmetricKey)
  static func authenticationCode<D: DataProtocol>(for data: D, using key: SymmetricKey) -> HMAC<H>.MAC
  static func isValidAuthenticationCode(_ mac: HMAC<H>.MAC, authenticating bufferPointer: UnsafeRawBufferPointer, using key: SymmetricKey) -> Bool
  static func isValidAuthenticationCode<D: DataProtocol>(_ authenticationCode: HMAC<H>.MAC, authenticating authenticatedData: D, using key: SymmetricKey) -> Bool
  static func isValidAuthenticationCode<C: ContiguousBytes, D: DataProtocol>(_ authenticationCode: C, authenticating authenticatedData: D, using key: SymmetricKey) -> Bool
  mutating func update<D: DataProtocol>(data: D)
  func finalize() -> HMAC<H>.MAC
}

struct HKDF<H: HashFunction> {
  static func deriveKey(inputKeyMaterial: SymmetricKey, outputByteCount: Int) -> SymmetricKey
  static func deriveKey<Info: DataProtocol>(inputKeyMaterial: SymmetricKey, info: Info, outputByteCount: Int) -> SymmetricKey
  static func deriveKey<Salt: DataProtocol>(inputKeyMaterial: SymmetricKey, salt: Salt, outputByteCount: Int) -> SymmetricKey
  static func deriveKey<Salt: DataProtocol, Info: DataProtocol>(inputKeyMaterial: SymmetricKey, salt: Salt, info: Info, outputByteCount: Int) -> SymmetricKey
}
