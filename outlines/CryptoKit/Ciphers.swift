enum CryptoKitError: Error {
  case incorrectKeySize, incorrectParameterSize, authenticationFailure, wrapFailure, unwrapFailure
  case invalidParameter
  case underlyingCoreCryptoError(error: Int32)
}

struct SymmetricKeySize {
  let bitCount: Int
  static var bits128: SymmetricKeySize { get }
  static var bits192: SymmetricKeySize { get }
  static var bits256: SymmetricKeySize { get }
  init(bitCount: Int)
}

struct SymmetricKey: ContiguousBytes, Equatable {
  init<D: ContiguousBytes>(data: D)
  init(size: SymmetricKeySize)
  var bitCount: Int { get }
  func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
}

enum AES {
  enum GCM {}
}

enum ChaChaPoly {}

extension AES.GCM {
  struct Nonce: ContiguousBytes, Sequence {
    typealias Element = UInt8
    init()
    init<D: DataProtocol>(data: D) throws
    func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
    func makeIterator() -> Array<UInt8>.Iterator
  }
  struct SealedBox {
    var combined: Data? { get }
    var tag: Data { get }
    var ciphertext: Data { get }
    var nonce: AES.GCM.Nonce { get }
    init<D: DataProtocol>(combined: D) throws
    init<C: DataProtocol, T: DataProtocol>(nonce: AES.GCM.Nonce, ciphertext: C, tag: T) throws
  }
  static func seal<Plaintext: DataProtocol>(_ message: Plaintext, using key: SymmetricKey, nonce: AES.GCM.Nonce? = nil) throws -> AES.GCM.SealedBox
  static func seal<Plaintext: DataProtocol, AuthenticatedData: DataProtocol>(_ message: Plaintext, using key: SymmetricKey, nonce: AES.GCM.Nonce? = nil, authenticating authenticatedData: AuthenticatedData) throws -> AES.GCM.SealedBox
  static func open(_ sealedBox: AES.GCM.SealedBox, using key: SymmetricKey) throws -> Data
  static func open<AuthenticatedData: DataProtocol>(_ sealedBox: AES.GCM.SealedBox, using key: SymmetricKey, authenticating authenticatedData: AuthenticatedData) throws -> Data
}

extension ChaChaPoly {
  struct Nonce: ContiguousBytes, Sequence {
    typealias Element = UInt8
    init()
    init<D: DataProtocol>(data: D) throws
    func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
    func makeIterator() -> Array<UInt8>.Iterator
  }
  struct SealedBox {
    var combined: Data { get }
    var tag: Data { get }
    var ciphertext: Data { get }
    var nonce: ChaChaPoly.Nonce { get }
    init<D: DataProtocol>(combined: D) throws
    init<C: DataProtocol, T: DataProtocol>(nonce: ChaChaPoly.Nonce, ciphertext: C, tag: T) throws
  }
  static func seal<Plaintext: DataProtocol>(_ message: Plaintext, using key: SymmetricKey, nonce: ChaChaPoly.Nonce? = nil) throws -> ChaChaPoly.SealedBox
  static func seal<Plaintext: DataProtocol, AuthenticatedData: DataProtocol>(_ message: Plaintext, using key: SymmetricKey, nonce: ChaChaPoly.Nonce? = nil, authenticating authenticatedData: AuthenticatedData) throws -> ChaChaPoly.SealedBox
  static func open(_ sealedBox: ChaChaPoly.SealedBox, using key: SymmetricKey) throws -> Data
  static func open<AuthenticatedData: DataProtocol>(_ sealedBox: ChaChaPoly.SealedBox, using key: SymmetricKey, authenticating authenticatedData: AuthenticatedData) throws -> Data
}
