struct SharedSecret: ContiguousBytes, Hashable {
  func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R
  func hkdfDerivedSymmetricKey<H: HashFunction, Salt: DataProtocol, SI: DataProtocol>(using hashFunction: H.Type, salt: Salt, sharedInfo: SI, outputByteCount: Int) -> SymmetricKey
  func x963DerivedSymmetricKey<H: HashFunction, SI: DataProtocol>(using hashFunction: H.Type, sharedInfo: SI, outputByteCount: Int) -> SymmetricKey
}

enum Curve25519 {
  enum Signing {}
  enum KeyAgreement {}
}

enum P256 {
  enum Signing {}
  enum KeyAgreement {}
}

enum P384 {
  enum Signing {}
  enum KeyAgreement {}
}

extension Curve25519.Signing {
  struct PublicKey {
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    var rawRepresentation: Data { get }
    func isValidSignature<S: DataProtocol, D: DataProtocol>(_ signature: S, for data: D) -> Bool
  }
  struct PrivateKey {
    init()
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    var publicKey: PublicKey { get }
    var rawRepresentation: Data { get }
    func signature<D: DataProtocol>(for data: D) throws -> Data
  }
}

extension Curve25519.KeyAgreement {
  struct PublicKey {
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    var rawRepresentation: Data { get }
  }
  struct PrivateKey {
    init()
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    var publicKey: PublicKey { get }
    var rawRepresentation: Data { get }
    func sharedSecretFromKeyAgreement(with publicKeyShare: PublicKey) throws -> SharedSecret
  }
}

extension P256.Signing {
  struct PublicKey {
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: ContiguousBytes>(compressedRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(compactRepresentation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var compressedRepresentation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
  struct PrivateKey {
    init(compactRepresentable: Bool = true)
    init<Bytes: ContiguousBytes>(rawRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var publicKey: PublicKey { get }
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
}

extension P256.KeyAgreement {
  struct PublicKey {
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: ContiguousBytes>(compressedRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(compactRepresentation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var compressedRepresentation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
  struct PrivateKey {
    init(compactRepresentable: Bool = true)
    init()
    init<Bytes: ContiguousBytes>(rawRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var publicKey: PublicKey { get }
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
}

extension P384.Signing {
  struct PublicKey {
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: ContiguousBytes>(compressedRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(compactRepresentation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var compressedRepresentation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
  struct PrivateKey {
    init(compactRepresentable: Bool = true)
    init<Bytes: ContiguousBytes>(rawRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var publicKey: PublicKey { get }
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
}

extension P384.KeyAgreement {
  struct PublicKey {
    init<D: ContiguousBytes>(rawRepresentation: D) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: ContiguousBytes>(compressedRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(compactRepresentation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var compressedRepresentation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
  struct PrivateKey {
    init(compactRepresentable: Bool = true)
    init()
    init<Bytes: ContiguousBytes>(rawRepresentation: Bytes) throws
    init<Bytes: ContiguousBytes>(x963Representation: Bytes) throws
    init<Bytes: RandomAccessCollection>(derRepresentation: Bytes) throws where Bytes.Element == UInt8
    init(pemRepresentation: String) throws
    var publicKey: PublicKey { get }
    var rawRepresentation: Data { get }
    var x963Representation: Data { get }
    var derRepresentation: Data { get }
    var pemRepresentation: String { get }
  }
}

extension P256.Signing {
  struct ECDSASignature: ContiguousBytes {
    init<D: DataProtocol>(rawRepresentation: D) throws
    init<D: DataProtocol>(derRepresentation: D) throws
    var rawRepresentation: Data
    var derRepresentation: Data { get }
  }
}

extension P256.Signing.PrivateKey {
  func signature<D: DataProtocol>(for data: D) throws -> P256.Signing.ECDSASignature
  func signature<D: Digest>(for digest: D) throws -> P256.Signing.ECDSASignature
}

extension P256.Signing.PublicKey {
  func isValidSignature<D: DataProtocol>(_ signature: P256.Signing.ECDSASignature, for data: D) -> Bool
  func isValidSignature<D: Digest>(_ signature: P256.Signing.ECDSASignature, for digest: D) -> Bool
}

extension P256.KeyAgreement.PrivateKey {
  func sharedSecretFromKeyAgreement(with publicKeyShare: P256.KeyAgreement.PublicKey) throws -> SharedSecret
}

extension P384.Signing {
  struct ECDSASignature: ContiguousBytes {
    init<D: DataProtocol>(rawRepresentation: D) throws
    init<D: DataProtocol>(derRepresentation: D) throws
    var rawRepresentation: Data
    var derRepresentation: Data { get }
  }
}

extension P384.Signing.PrivateKey {
  func signature<D: DataProtocol>(for data: D) throws -> P384.Signing.ECDSASignature
  func signature<D: Digest>(for digest: D) throws -> P384.Signing.ECDSASignature
}

extension P384.Signing.PublicKey {
  func isValidSignature<D: DataProtocol>(_ signature: P384.Signing.ECDSASignature, for data: D) -> Bool
  func isValidSignature<D: Digest>(_ signature: P384.Signing.ECDSASignature, for digest: D) -> Bool
}

extension P384.KeyAgreement.PrivateKey {
  func sharedSecretFromKeyAgreement(with publicKeyShare: P384.KeyAgreement.PublicKey) throws -> SharedSecret
}

enum SecureEnclave {
  static var isAvailable: Bool { get }
}

enum HPKE {
  enum KEM: Hashable {
    case P256_HKDF_SHA256, P384_HKDF_SHA384, P521_HKDF_SHA512, Curve25519_HKDF_SHA256
  }
}

extension Curve25519.KeyAgreement.PublicKey {
  init<D: ContiguousBytes>(_ serialization: D, kem: HPKE.KEM) throws
}

extension P256.KeyAgreement.PublicKey {
  init<D: ContiguousBytes>(_ serialization: D, kem: HPKE.KEM) throws
}

extension P384.KeyAgreement.PublicKey {
  init<D: ContiguousBytes>(_ serialization: D, kem: HPKE.KEM) throws
}

extension SecureEnclave {
  enum P256 {
    enum Signing {
      struct PrivateKey {
        let publicKey: CryptoKit.P256.Signing.PublicKey
        let dataRepresentation: Data
        func signature<D: DataProtocol>(for data: D) throws -> CryptoKit.P256.Signing.ECDSASignature
        func signature<D: Digest>(for digest: D) throws -> CryptoKit.P256.Signing.ECDSASignature
      }
    }
    enum KeyAgreement {
      struct PrivateKey {
        let publicKey: CryptoKit.P256.KeyAgreement.PublicKey
        let dataRepresentation: Data
        func sharedSecretFromKeyAgreement(with publicKeyShare: CryptoKit.P256.KeyAgreement.PublicKey) throws -> SharedSecret
      }
    }
  }
}
