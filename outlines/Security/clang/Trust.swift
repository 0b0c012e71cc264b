@_cTypedef(SecKeyRef) class SecKey: _CFObject {}
@_cTypedef(SecCertificateRef) class SecCertificate: _CFObject {}
@_cTypedef(SecIdentityRef) class SecIdentity: _CFObject {}
@_cTypedef(SecPolicyRef) class SecPolicy: _CFObject {}
@_cTypedef(SecTrustRef) class SecTrust: _CFObject {}

@_cTypedef struct SecKeyAlgorithm: Hashable, RawRepresentable {
  let rawValue: CFString
  @_c(kSecKeyAlgorithmRSAEncryptionRaw) static let rsaEncryptionRaw: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSAEncryptionPKCS1) static let rsaEncryptionPKCS1: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSAEncryptionOAEPSHA1) static let rsaEncryptionOAEPSHA1: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSAEncryptionOAEPSHA256) static let rsaEncryptionOAEPSHA256: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSAEncryptionOAEPSHA512) static let rsaEncryptionOAEPSHA512: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSASignatureMessagePKCS1v15SHA1) static let rsaSignatureMessagePKCS1v15SHA1: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSASignatureMessagePKCS1v15SHA256) static let rsaSignatureMessagePKCS1v15SHA256: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSASignatureMessagePKCS1v15SHA512) static let rsaSignatureMessagePKCS1v15SHA512: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSASignatureDigestPKCS1v15SHA256) static let rsaSignatureDigestPKCS1v15SHA256: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmRSASignatureMessagePSSSHA256) static let rsaSignatureMessagePSSSHA256: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmECDSASignatureMessageX962SHA256) static let ecdsaSignatureMessageX962SHA256: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmECDSASignatureDigestX962SHA256) static let ecdsaSignatureDigestX962SHA256: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmECIESEncryptionCofactorX963SHA256AESGCM) static let eciesEncryptionCofactorX963SHA256AESGCM: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmECIESEncryptionCofactorVariableIVX963SHA256AESGCM) static let eciesEncryptionCofactorVariableIVX963SHA256AESGCM: SecKeyAlgorithm
  @_c(kSecKeyAlgorithmECIESEncryptionStandardX963SHA256AESGCM) static let eciesEncryptionStandardX963SHA256AESGCM: SecKeyAlgorithm
}

@_cEnum(SecKeyOperationType, prefix: kSecKeyOperationType) enum SecKeyOperationType: CFIndex {
  case sign, verify, encrypt, decrypt, keyExchange
}

func SecKeyCreateRandomKey(_ parameters: CFDictionary, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> SecKey?
func SecKeyCreateWithData(_ keyData: CFData, _ attributes: CFDictionary, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> SecKey?
func SecKeyCopyExternalRepresentation(_ key: SecKey, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> CFData?
func SecKeyCopyPublicKey(_ key: SecKey) -> SecKey?
func SecKeyCopyAttributes(_ key: SecKey) -> CFDictionary?
func SecKeyGetBlockSize(_ key: SecKey) -> Int
func SecKeyIsAlgorithmSupported(_ key: SecKey, _ operation: SecKeyOperationType, _ algorithm: SecKeyAlgorithm) -> Bool
func SecKeyCreateSignature(_ key: SecKey, _ algorithm: SecKeyAlgorithm, _ data: CFData, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> CFData?
func SecKeyCreateEncryptedData(_ key: SecKey, _ algorithm: SecKeyAlgorithm, _ data: CFData, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> CFData?
func SecKeyCreateDecryptedData(_ key: SecKey, _ algorithm: SecKeyAlgorithm, _ data: CFData, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> CFData?
func SecKeyVerifySignature(_ key: SecKey, _ algorithm: SecKeyAlgorithm, _ signedData: CFData, _ signature: CFData, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> Bool
func SecCertificateCreateWithData(_ allocator: CFAllocator?, _ data: CFData) -> SecCertificate?
func SecCertificateCopyData(_ certificate: SecCertificate) -> CFData
func SecCertificateCopySubjectSummary(_ certificate: SecCertificate) -> CFString?
func SecCertificateCopyKey(_ certificate: SecCertificate) -> SecKey?
func SecIdentityCopyCertificate(_ identityRef: SecIdentity, _ certificateRef: UnsafeMutablePointer<SecCertificate?>) -> OSStatus
func SecIdentityCopyPrivateKey(_ identityRef: SecIdentity, _ privateKeyRef: UnsafeMutablePointer<SecKey?>) -> OSStatus
func SecPKCS12Import(_ pkcs12_data: CFData, _ options: CFDictionary, _ items: UnsafeMutablePointer<CFArray?>) -> OSStatus
func SecPolicyCreateBasicX509() -> SecPolicy
func SecPolicyCreateSSL(_ server: Bool, _ hostname: CFString?) -> SecPolicy
func SecPolicyCreateRevocation(_ revocationFlags: CFOptionFlags) -> SecPolicy?

@_cEnum(SecTrustResultType, prefix: kSecTrustResult) enum SecTrustResultType: UInt32 {
  case invalid, proceed, deny, unspecified, recoverableTrustFailure, fatalTrustFailure, otherError
}

func SecTrustCreateWithCertificates(_ certificates: CFTypeRef, _ policies: CFTypeRef?, _ trust: UnsafeMutablePointer<SecTrust?>) -> OSStatus
func SecTrustSetPolicies(_ trust: SecTrust, _ policies: CFTypeRef) -> OSStatus
func SecTrustSetAnchorCertificates(_ trust: SecTrust, _ anchorCertificates: CFArray?) -> OSStatus
func SecTrustSetAnchorCertificatesOnly(_ trust: SecTrust, _ anchorCertificatesOnly: Bool) -> OSStatus
func SecTrustEvaluate(_ trust: SecTrust, _ result: UnsafeMutablePointer<SecTrustResultType>) -> OSStatus
func SecTrustGetTrustResult(_ trust: SecTrust, _ result: UnsafeMutablePointer<SecTrustResultType>) -> OSStatus
func SecTrustEvaluateWithError(_ trust: SecTrust, _ error: UnsafeMutablePointer<CFError?>?) -> Bool
func SecTrustGetCertificateCount(_ trust: SecTrust) -> CFIndex
func SecTrustCopyCertificateChain(_ trust: SecTrust) -> CFArray?
func SecTrustCopyKey(_ trust: SecTrust) -> SecKey?
func SecTrustCopyPublicKey(_ trust: SecTrust) -> SecKey?
func SecTrustCopyExceptions(_ trust: SecTrust) -> CFData?
func SecTrustGetCertificateAtIndex(_ trust: SecTrust, _ ix: CFIndex) -> SecCertificate?

@_cEnum(tls_protocol_version_t, prefix: tls_protocol_version_) enum tls_protocol_version_t: UInt16 {
  case TLSv10, TLSv11, TLSv12, TLSv13, DTLSv10, DTLSv12
}

protocol OS_sec_protocol_options: NSObjectProtocol {}
typealias sec_protocol_options_t = any OS_sec_protocol_options
func sec_protocol_options_set_min_tls_protocol_version(_ options: sec_protocol_options_t, _ version: tls_protocol_version_t)
func sec_protocol_options_set_max_tls_protocol_version(_ options: sec_protocol_options_t, _ version: tls_protocol_version_t)
func sec_protocol_options_set_tls_server_name(_ options: sec_protocol_options_t, _ server_name: UnsafePointer<CChar>)

@_usr(c:@Ea@kSecRevocationOCSPMethod@kSecRevocationOCSPMethod) var kSecRevocationOCSPMethod: CFOptionFlags { get }
@_usr(c:@Ea@kSecRevocationOCSPMethod@kSecRevocationCRLMethod) var kSecRevocationCRLMethod: CFOptionFlags { get }
@_usr(c:@Ea@kSecRevocationOCSPMethod@kSecRevocationPreferCRL) var kSecRevocationPreferCRL: CFOptionFlags { get }
@_usr(c:@Ea@kSecRevocationOCSPMethod@kSecRevocationRequirePositiveResponse) var kSecRevocationRequirePositiveResponse: CFOptionFlags { get }
@_usr(c:@Ea@kSecRevocationOCSPMethod@kSecRevocationNetworkAccessDisabled) var kSecRevocationNetworkAccessDisabled: CFOptionFlags { get }
@_usr(c:@Ea@kSecRevocationOCSPMethod@kSecRevocationUseAnyAvailableMethod) var kSecRevocationUseAnyAvailableMethod: CFOptionFlags { get }
