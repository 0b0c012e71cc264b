#if os(macOS)
typealias ASPresentationAnchor = NSWindow

class ASAuthorizationAppleIDButton: NSControl {}
#else
typealias ASPresentationAnchor = UIWindow

class ASAuthorizationAppleIDButton: UIControl {}
#endif

extension ASAuthorizationAppleIDButton {
  @_cEnum(ASAuthorizationAppleIDButtonType) enum ButtonType: Int {
    case signIn, `continue`, signUp, `default`
  }
  enum Style: Int {
    case white, whiteOutline, black
  }
  @objc(+buttonWithType:style:) convenience init(type: ASAuthorizationAppleIDButton.ButtonType, style: ASAuthorizationAppleIDButton.Style)
  init(authorizationButtonType: ASAuthorizationAppleIDButton.ButtonType, authorizationButtonStyle: ASAuthorizationAppleIDButton.Style)
  var cornerRadius: CGFloat
}

@_cErrorStruct struct ASAuthorizationError: Error {
  @_cEnum(ASAuthorizationError) enum Code: Int {
    case unknown, canceled, invalidResponse, notHandled, failed, notInteractive, matchedExcludedCredential
  }
}

protocol ASAuthorizationCredential: NSObjectProtocol, NSCopying, NSSecureCoding {}

protocol ASAuthorizationProvider: NSObjectProtocol {}

class ASAuthorization: NSObject {
  @_cTypedef struct Scope: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let fullName, email: Scope
  }
  var provider: any ASAuthorizationProvider { get }
  var credential: any ASAuthorizationCredential { get }
}

class ASAuthorizationRequest: NSObject, NSCopying, NSSecureCoding {}

class ASAuthorizationOpenIDRequest: ASAuthorizationRequest {
  var requestedScopes: [ASAuthorization.Scope]?
  var state: String?
  var nonce: String?
}

class ASAuthorizationAppleIDRequest: ASAuthorizationOpenIDRequest {
  var user: String?
}

class ASAuthorizationAppleIDProvider: NSObject, ASAuthorizationProvider {
  @_cEnum(ASAuthorizationAppleIDProviderCredentialState, prefix: ASAuthorizationAppleIDProviderCredential) enum CredentialState: Int {
    case revoked, authorized, notFound, transferred
  }
  func createRequest() -> ASAuthorizationAppleIDRequest
  func getCredentialState(forUserID: String, completion: @escaping (ASAuthorizationAppleIDProvider.CredentialState, (any Error)?) -> Void)
  @objc(getCredentialStateForUserID:completion:) func credentialState(forUserID: String) async throws -> ASAuthorizationAppleIDProvider.CredentialState
  @_c(ASAuthorizationAppleIDProviderCredentialRevokedNotification) class let credentialRevokedNotification: NSNotification.Name
}

enum ASUserDetectionStatus: Int {
  case unsupported, unknown, likelyReal
}

class ASAuthorizationAppleIDCredential: NSObject, ASAuthorizationCredential {
  var user: String { get }
  var state: String? { get }
  var email: String? { get }
  var authorizationCode: Data? { get }
  var identityToken: Data? { get }
  var fullName: PersonNameComponents? { get }
  var realUserStatus: ASUserDetectionStatus { get }
}

class ASPasswordCredential: NSObject, ASAuthorizationCredential {
  init(user: String, password: String)
  var user: String { get }
  var password: String { get }
}

class ASAuthorizationPasswordRequest: ASAuthorizationRequest {}

class ASAuthorizationPasswordProvider: NSObject, ASAuthorizationProvider {
  func createRequest() -> ASAuthorizationPasswordRequest
}

class ASAuthorizationController: NSObject {
  init(authorizationRequests: [ASAuthorizationRequest])
  weak var delegate: (any ASAuthorizationControllerDelegate)?
  weak var presentationContextProvider: (any ASAuthorizationControllerPresentationContextProviding)?
  func performRequests()
  func cancel()
}

protocol ASAuthorizationControllerDelegate: NSObjectProtocol {
  @objc(authorizationController:didCompleteWithAuthorization:) optional func authorizationController(controller: ASAuthorizationController, didCompleteWithAuthorization authorization: ASAuthorization)
  @objc(authorizationController:didCompleteWithError:) optional func authorizationController(controller: ASAuthorizationController, didCompleteWithError error: any Error)
}

protocol ASAuthorizationControllerPresentationContextProviding: NSObjectProtocol {
  @objc(presentationAnchorForAuthorizationController:) func presentationAnchor(for authorizationController: ASAuthorizationController) -> ASPresentationAnchor
}

@_cErrorStruct struct ASWebAuthenticationSessionError: Error {
  @_cEnum(ASWebAuthenticationSessionErrorCode) enum Code: Int {
    case canceledLogin, presentationContextNotProvided, presentationContextInvalid
  }
}
let ASWebAuthenticationSessionErrorDomain: String

class ASWebAuthenticationSession: NSObject {
  @objc(initWithURL:callbackURLScheme:completionHandler:) init(url: URL, callbackURLScheme: String?, completionHandler: @escaping (URL?, (any Error)?) -> Void)
  weak var presentationContextProvider: (any ASWebAuthenticationPresentationContextProviding)?
  var prefersEphemeralWebBrowserSession: Bool
  var canStart: Bool { get }
  @discardableResult func start() -> Bool
  func cancel()
  @objc(ASWebAuthenticationSessionCallback) class Callback: NSObject {
    @objc(callbackWithCustomScheme:) class func customScheme(_ string: String) -> Self
    @objc(callbackWithHTTPSHost:path:) class func https(host: String, path: String) -> Self
  }
  @objc(initWithURL:callback:completionHandler:) init(url: URL, callback: ASWebAuthenticationSession.Callback, completionHandler: @escaping (URL?, (any Error)?) -> Void)
}

protocol ASWebAuthenticationPresentationContextProviding: NSObjectProtocol {
  @objc(presentationAnchorForWebAuthenticationSession:) func presentationAnchor(for session: ASWebAuthenticationSession) -> ASPresentationAnchor
}

class ASAuthorizationPlatformPublicKeyCredentialProvider: NSObject, ASAuthorizationProvider {
  init(relyingPartyIdentifier: String)
  func createCredentialRegistrationRequest(challenge: Data, name: String, userID: Data) -> ASAuthorizationPlatformPublicKeyCredentialRegistrationRequest
  func createCredentialAssertionRequest(challenge: Data) -> ASAuthorizationPlatformPublicKeyCredentialAssertionRequest
}

class ASAuthorizationPlatformPublicKeyCredentialRegistrationRequest: ASAuthorizationRequest {}

class ASAuthorizationPlatformPublicKeyCredentialAssertionRequest: ASAuthorizationRequest {}
