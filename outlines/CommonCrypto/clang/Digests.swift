typealias CC_LONG = UInt32
typealias CCHmacAlgorithm = UInt32
typealias CCOperation = UInt32
typealias CCAlgorithm = UInt32
typealias CCOptions = UInt32
typealias CCStatus = Int32
typealias CCCryptorStatus = Int32
typealias CCPBKDFAlgorithm = UInt32
typealias CCPseudoRandomAlgorithm = UInt32
@_cMacro let CC_MD5_DIGEST_LENGTH: Int32
@discardableResult func CC_MD5(_ data: UnsafeRawPointer!, _ len: CC_LONG, _ md: UnsafeMutablePointer<UInt8>!) -> UnsafeMutablePointer<UInt8>!
@_cMacro let CC_SHA1_DIGEST_LENGTH: Int32
@discardableResult func CC_SHA1(_ data: UnsafeRawPointer!, _ len: CC_LONG, _ md: UnsafeMutablePointer<UInt8>!) -> UnsafeMutablePointer<UInt8>!
@_cMacro let CC_SHA224_DIGEST_LENGTH: Int32
@discardableResult func CC_SHA224(_ data: UnsafeRawPointer!, _ len: CC_LONG, _ md: UnsafeMutablePointer<UInt8>!) -> UnsafeMutablePointer<UInt8>!
@_cMacro let CC_SHA256_DIGEST_LENGTH: Int32
@discardableResult func CC_SHA256(_ data: UnsafeRawPointer!, _ len: CC_LONG, _ md: UnsafeMutablePointer<UInt8>!) -> UnsafeMutablePointer<UInt8>!
@_cMacro let CC_SHA384_DIGEST_LENGTH: Int32
@discardableResult func CC_SHA384(_ data: UnsafeRawPointer!, _ len: CC_LONG, _ md: UnsafeMutablePointer<UInt8>!) -> UnsafeMutablePointer<UInt8>!
@_cMacro let CC_SHA512_DIGEST_LENGTH: Int32
@discardableResult func CC_SHA512(_ data: UnsafeRawPointer!, _ len: CC_LONG, _ md: UnsafeMutablePointer<UInt8>!) -> UnsafeMutablePointer<UInt8>!
struct CC_MD5state_st {}
typealias CC_MD5_CTX = CC_MD5state_st
@discardableResult func CC_MD5_Init(_ c: UnsafeMutablePointer<CC_MD5_CTX>!) -> Int32
@discardableResult func CC_MD5_Update(_ c: UnsafeMutablePointer<CC_MD5_CTX>!, _ data: UnsafeRawPointer!, _ len: CC_LONG) -> Int32
@discardableResult func CC_MD5_Final(_ md: UnsafeMutablePointer<UInt8>!, _ c: UnsafeMutablePointer<CC_MD5_CTX>!) -> Int32
struct CC_SHA1state_st {}
typealias CC_SHA1_CTX = CC_SHA1state_st
@discardableResult func CC_SHA1_Init(_ c: UnsafeMutablePointer<CC_SHA1_CTX>!) -> Int32
@discardableResult func CC_SHA1_Update(_ c: UnsafeMutablePointer<CC_SHA1_CTX>!, _ data: UnsafeRawPointer!, _ len: CC_LONG) -> Int32
@discardableResult func CC_SHA1_Final(_ md: UnsafeMutablePointer<UInt8>!, _ c: UnsafeMutablePointer<CC_SHA1_CTX>!) -> Int32
struct CC_SHA256state_st {}
typealias CC_SHA256_CTX = CC_SHA256state_st
@discardableResult func CC_SHA256_Init(_ c: UnsafeMutablePointer<CC_SHA256_CTX>!) -> Int32
@discardableResult func CC_SHA256_Update(_ c: UnsafeMutablePointer<CC_SHA256_CTX>!, _ data: UnsafeRawPointer!, _ len: CC_LONG) -> Int32
@discardableResult func CC_SHA256_Final(_ md: UnsafeMutablePointer<UInt8>!, _ c: UnsafeMutablePointer<CC_SHA256_CTX>!) -> Int32
struct CC_SHA512state_st {}
typealias CC_SHA512_CTX = CC_SHA512state_st
@discardableResult func CC_SHA512_Init(_ c: UnsafeMutablePointer<CC_SHA512_CTX>!) -> Int32
@discardableResult func CC_SHA512_Update(_ c: UnsafeMutablePointer<CC_SHA512_CTX>!, _ data: UnsafeRawPointer!, _ len: CC_LONG) -> Int32
@discardableResult func CC_SHA512_Final(_ md: UnsafeMutablePointer<UInt8>!, _ c: UnsafeMutablePointer<CC_SHA512_CTX>!) -> Int32
func CCHmac(_ algorithm: CCHmacAlgorithm, _ key: UnsafeRawPointer!, _ keyLength: Int, _ data: UnsafeRawPointer!, _ dataLength: Int, _ macOut: UnsafeMutableRawPointer!)
func CCCrypt(_ op: CCOperation, _ alg: CCAlgorithm, _ options: CCOptions, _ key: UnsafeRawPointer!, _ keyLength: Int, _ iv: UnsafeRawPointer!, _ dataIn: UnsafeRawPointer!, _ dataInLength: Int, _ dataOut: UnsafeMutableRawPointer!, _ dataOutAvailable: Int, _ dataOutMoved: UnsafeMutablePointer<Int>!) -> CCCryptorStatus
func CCKeyDerivationPBKDF(_ algorithm: CCPBKDFAlgorithm, _ password: UnsafePointer<CChar>!, _ passwordLen: Int, _ salt: UnsafePointer<UInt8>!, _ saltLen: Int, _ prf: CCPseudoRandomAlgorithm, _ rounds: UInt32, _ derivedKey: UnsafeMutablePointer<UInt8>!, _ derivedKeyLen: Int) -> Int32
@_usr(c:@Ea@kCCHmacAlgSHA1@kCCHmacAlgSHA1) var kCCHmacAlgSHA1: Int { get }
@_usr(c:@Ea@kCCHmacAlgSHA1@kCCHmacAlgMD5) var kCCHmacAlgMD5: Int { get }
@_usr(c:@Ea@kCCHmacAlgSHA1@kCCHmacAlgSHA256) var kCCHmacAlgSHA256: Int { get }
@_usr(c:@Ea@kCCHmacAlgSHA1@kCCHmacAlgSHA384) var kCCHmacAlgSHA384: Int { get }
@_usr(c:@Ea@kCCHmacAlgSHA1@kCCHmacAlgSHA512) var kCCHmacAlgSHA512: Int { get }
@_usr(c:@Ea@kCCHmacAlgSHA1@kCCHmacAlgSHA224) var kCCHmacAlgSHA224: Int { get }
@_usr(c:@Ea@kCCSuccess@kCCSuccess) var kCCSuccess: Int { get }
@_usr(c:@Ea@kCCSuccess@kCCParamError) var kCCParamError: Int { get }
@_usr(c:@Ea@kCCSuccess@kCCBufferTooSmall) var kCCBufferTooSmall: Int { get }
@_usr(c:@Ea@kCCSuccess@kCCDecodeError) var kCCDecodeError: Int { get }
@_usr(c:@Ea@kCCEncrypt@kCCEncrypt) var kCCEncrypt: Int { get }
@_usr(c:@Ea@kCCEncrypt@kCCDecrypt) var kCCDecrypt: Int { get }
@_usr(c:@Ea@kCCAlgorithmAES128@kCCAlgorithmAES128) var kCCAlgorithmAES128: Int { get }
@_usr(c:@Ea@kCCAlgorithmAES128@kCCAlgorithmAES) var kCCAlgorithmAES: Int { get }
@_usr(c:@Ea@kCCAlgorithmAES128@kCCAlgorithmDES) var kCCAlgorithmDES: Int { get }
@_usr(c:@Ea@kCCAlgorithmAES128@kCCAlgorithm3DES) var kCCAlgorithm3DES: Int { get }
@_usr(c:@Ea@kCCOptionPKCS7Padding@kCCOptionPKCS7Padding) var kCCOptionPKCS7Padding: Int { get }
@_usr(c:@Ea@kCCOptionPKCS7Padding@kCCOptionECBMode) var kCCOptionECBMode: Int { get }
@_usr(c:@Ea@kCCKeySizeAES128@kCCKeySizeAES128) var kCCKeySizeAES128: Int { get }
@_usr(c:@Ea@kCCKeySizeAES128@kCCKeySizeAES192) var kCCKeySizeAES192: Int { get }
@_usr(c:@Ea@kCCKeySizeAES128@kCCKeySizeAES256) var kCCKeySizeAES256: Int { get }
@_usr(c:@Ea@kCCKeySizeAES128@kCCKeySizeDES) var kCCKeySizeDES: Int { get }
@_usr(c:@Ea@kCCKeySizeAES128@kCCKeySize3DES) var kCCKeySize3DES: Int { get }
@_usr(c:@Ea@kCCBlockSizeAES128@kCCBlockSizeAES128) var kCCBlockSizeAES128: Int { get }
@_usr(c:@Ea@kCCBlockSizeAES128@kCCBlockSizeDES) var kCCBlockSizeDES: Int { get }
@_usr(c:@Ea@kCCBlockSizeAES128@kCCBlockSize3DES) var kCCBlockSize3DES: Int { get }
@_usr(c:@Ea@kCCPBKDF2@kCCPBKDF2) var kCCPBKDF2: Int { get }
@_usr(c:@Ea@kCCPRFHmacAlgSHA1@kCCPRFHmacAlgSHA1) var kCCPRFHmacAlgSHA1: Int { get }
@_usr(c:@Ea@kCCPRFHmacAlgSHA1@kCCPRFHmacAlgSHA256) var kCCPRFHmacAlgSHA256: Int { get }
@_usr(c:@Ea@kCCPRFHmacAlgSHA1@kCCPRFHmacAlgSHA512) var kCCPRFHmacAlgSHA512: Int { get }
