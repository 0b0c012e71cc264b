func SecItemAdd(_ attributes: CFDictionary, _ result: UnsafeMutablePointer<CFTypeRef?>?) -> OSStatus
func SecItemCopyMatching(_ query: CFDictionary, _ result: UnsafeMutablePointer<CFTypeRef?>?) -> OSStatus
func SecItemUpdate(_ query: CFDictionary, _ attributesToUpdate: CFDictionary) -> OSStatus
func SecItemDelete(_ query: CFDictionary) -> OSStatus
func SecCopyErrorMessageString(_ status: OSStatus, _ reserved: UnsafeMutableRawPointer?) -> CFString?
let kSecClass, kSecClassGenericPassword, kSecClassInternetPassword, kSecClassCertificate, kSecClassKey: CFString
let kSecClassIdentity, kSecAttrAccessible, kSecAttrAccessControl, kSecAttrAccessGroup, kSecAttrSynchronizable: CFString
let kSecAttrSynchronizableAny, kSecAttrCreationDate, kSecAttrModificationDate, kSecAttrDescription: CFString
let kSecAttrComment, kSecAttrCreator, kSecAttrType, kSecAttrLabel, kSecAttrIsInvisible, kSecAttrIsNegative: CFString
let kSecAttrAccount, kSecAttrService, kSecAttrGeneric, kSecAttrSecurityDomain, kSecAttrServer, kSecAttrProtocol: CFString
let kSecAttrProtocolHTTP, kSecAttrProtocolHTTPS, kSecAttrAuthenticationType, kSecAttrAuthenticationTypeDefault: CFString
let kSecAttrPort, kSecAttrPath, kSecAttrKeyClass, kSecAttrKeyClassPublic, kSecAttrKeyClassPrivate: CFString
let kSecAttrKeyClassSymmetric, kSecAttrApplicationLabel, kSecAttrApplicationTag, kSecAttrIsPermanent: CFString
let kSecAttrIsExtractable, kSecAttrKeyType, kSecAttrKeyTypeRSA, kSecAttrKeyTypeEC, kSecAttrKeyTypeECSECPrimeRandom: CFString
let kSecAttrKeySizeInBits, kSecAttrCanEncrypt, kSecAttrCanDecrypt, kSecAttrCanSign, kSecAttrCanVerify: CFString
let kSecAttrTokenID, kSecAttrTokenIDSecureEnclave, kSecAttrAccessibleWhenUnlocked, kSecAttrAccessibleAfterFirstUnlock: CFString
let kSecAttrAccessibleAlways, kSecAttrAccessibleWhenPasscodeSetThisDeviceOnly, kSecAttrAccessibleWhenUnlockedThisDeviceOnly: CFString
let kSecAttrAccessibleAfterFirstUnlockThisDeviceOnly, kSecAttrAccessibleAlwaysThisDeviceOnly, kSecMatchLimit: CFString
let kSecMatchLimitOne, kSecMatchLimitAll, kSecMatchCaseInsensitive, kSecReturnData, kSecReturnAttributes: CFString
let kSecReturnRef, kSecReturnPersistentRef, kSecValueData, kSecValueRef, kSecValuePersistentRef: CFString
let kSecUseOperationPrompt, kSecUseAuthenticationUI, kSecUseAuthenticationUIAllow, kSecUseAuthenticationUIFail: CFString
let kSecUseAuthenticationUISkip, kSecUseAuthenticationContext, kSecUseDataProtectionKeychain, kSecPrivateKeyAttrs: CFString
let kSecPublicKeyAttrs, kSecImportExportPassphrase, kSecImportItemIdentity, kSecImportItemTrust: CFString
let kSecImportItemCertChain: CFString
@_usr(c:@Ea@errSecSuccess@errSecSuccess) var errSecSuccess: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecUnimplemented) var errSecUnimplemented: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecIO) var errSecIO: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecParam) var errSecParam: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecAllocate) var errSecAllocate: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecUserCanceled) var errSecUserCanceled: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecBadReq) var errSecBadReq: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecInternalComponent) var errSecInternalComponent: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecMissingEntitlement) var errSecMissingEntitlement: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecNotAvailable) var errSecNotAvailable: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecReadOnly) var errSecReadOnly: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecAuthFailed) var errSecAuthFailed: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecNoSuchKeychain) var errSecNoSuchKeychain: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecInvalidKeychain) var errSecInvalidKeychain: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecDuplicateItem) var errSecDuplicateItem: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecItemNotFound) var errSecItemNotFound: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecBufferTooSmall) var errSecBufferTooSmall: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecDataTooLarge) var errSecDataTooLarge: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecNoSuchAttr) var errSecNoSuchAttr: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecInvalidItemRef) var errSecInvalidItemRef: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecNoDefaultKeychain) var errSecNoDefaultKeychain: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecInteractionNotAllowed) var errSecInteractionNotAllowed: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecInteractionRequired) var errSecInteractionRequired: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecDecode) var errSecDecode: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecInvalidData) var errSecInvalidData: OSStatus { get }
@_usr(c:@Ea@errSecSuccess@errSecInternalError) var errSecInternalError: OSStatus { get }
@_cTypedef(SecAccessControlRef) class SecAccessControl: _CFObject {}

@_cEnum(SecAccessControlCreateFlags, prefix: kSecAccessControl) struct SecAccessControlCreateFlags: OptionSet {
  let rawValue: CFOptionFlags
  static let userPresence, biometryAny, biometryCurrentSet, touchIDAny, touchIDCurrentSet, devicePasscode: SecAccessControlCreateFlags
  static let or, and, privateKeyUsage, applicationPassword: SecAccessControlCreateFlags
}

func SecAccessControlCreateWithFlags(_ allocator: CFAllocator?, _ protection: CFTypeRef, _ flags: SecAccessControlCreateFlags, _ error: UnsafeMutablePointer<Unmanaged<CFError>?>?) -> SecAccessControl?
typealias SecRandomRef = OpaquePointer
let kSecRandomDefault: SecRandomRef
func SecRandomCopyBytes(_ rnd: SecRandomRef?, _ count: Int, _ bytes: UnsafeMutableRawPointer) -> Int32
