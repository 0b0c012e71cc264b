#if os(macOS)
@_cTypedef(SecCodeRef) class SecCode: _CFObject {}
@_cTypedef(SecStaticCodeRef) class SecStaticCode: _CFObject {}
@_cTypedef(SecRequirementRef) class SecRequirement: _CFObject {}

@_cEnum struct SecCSFlags: OptionSet {
  let rawValue: UInt32
}

let kSecCodeInfoCertificates, kSecCodeInfoIdentifier, kSecCodeInfoTeamIdentifier, kSecCodeInfoEntitlementsDict: CFString
let kSecGuestAttributeAudit, kSecGuestAttributePid: CFString
@_usr(c:@Ea@kSecCSCheckAllArchitectures@kSecCSCheckAllArchitectures) var kSecCSCheckAllArchitectures: UInt32 { get }
@_usr(c:@Ea@kSecCSCheckAllArchitectures@kSecCSCheckNestedCode) var kSecCSCheckNestedCode: UInt32 { get }
@_usr(c:@Ea@kSecCSCheckAllArchitectures@kSecCSStrictValidate) var kSecCSStrictValidate: UInt32 { get }
@_usr(c:@Ea@kSecCSCheckAllArchitectures@kSecCSDoNotValidateResources) var kSecCSDoNotValidateResources: UInt32 { get }
@_usr(c:@Ea@kSecCSInternalInformation@kSecCSSigningInformation) var kSecCSSigningInformation: UInt32 { get }
func SecCodeCopySelf(_ flags: SecCSFlags, _ code: UnsafeMutablePointer<SecCode?>) -> OSStatus
func SecCodeCopyStaticCode(_ code: SecCode, _ flags: SecCSFlags, _ staticCode: UnsafeMutablePointer<SecStaticCode?>) -> OSStatus
func SecCodeCopyGuestWithAttributes(_ host: SecCode?, _ attributes: CFDictionary?, _ flags: SecCSFlags, _ guest: UnsafeMutablePointer<SecCode?>) -> OSStatus
func SecCodeCopySigningInformation(_ code: SecStaticCode, _ flags: SecCSFlags, _ information: UnsafeMutablePointer<CFDictionary?>) -> OSStatus
func SecStaticCodeCreateWithPath(_ path: CFURL, _ flags: SecCSFlags, _ staticCode: UnsafeMutablePointer<SecStaticCode?>) -> OSStatus
func SecCodeCheckValidity(_ code: SecCode, _ flags: SecCSFlags, _ requirement: SecRequirement?) -> OSStatus
func SecStaticCodeCheckValidity(_ code: SecStaticCode, _ flags: SecCSFlags, _ requirement: SecRequirement?) -> OSStatus
func SecRequirementCreateWithString(_ text: CFString, _ flags: SecCSFlags, _ requirement: UnsafeMutablePointer<SecRequirement?>) -> OSStatus
typealias AuthorizationRef = OpaquePointer
typealias AuthorizationString = UnsafePointer<CChar>
typealias AuthorizationRights = AuthorizationItemSet
typealias AuthorizationEnvironment = AuthorizationItemSet

@_cEnum(AuthorizationFlags, prefix: kAuthorizationFlag) struct AuthorizationFlags: OptionSet {
  let rawValue: UInt32
  static let interactionAllowed, extendRights, partialRights, destroyRights, preAuthorize: AuthorizationFlags
}

@_cAnonymous struct AuthorizationItem {
  var name: AuthorizationString
  var valueLength: Int
  var value: UnsafeMutableRawPointer?
  var flags: UInt32
}

@_cAnonymous struct AuthorizationItemSet {
  var count: UInt32
  var items: UnsafeMutablePointer<AuthorizationItem>?
}

@_usr(c:@Ea@errAuthorizationSuccess@errAuthorizationSuccess) var errAuthorizationSuccess: OSStatus { get }
@_usr(c:@Ea@errAuthorizationSuccess@errAuthorizationDenied) var errAuthorizationDenied: OSStatus { get }
@_usr(c:@Ea@errAuthorizationSuccess@errAuthorizationCanceled) var errAuthorizationCanceled: OSStatus { get }
func AuthorizationCreate(_ rights: UnsafePointer<AuthorizationRights>?, _ environment: UnsafePointer<AuthorizationEnvironment>?, _ flags: AuthorizationFlags, _ authorization: UnsafeMutablePointer<AuthorizationRef?>?) -> OSStatus
@discardableResult func AuthorizationFree(_ authorization: AuthorizationRef, _ flags: AuthorizationFlags) -> OSStatus
#endif
