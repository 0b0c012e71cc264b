struct SignInWithAppleButton: View {
  struct Label { static let signIn, `continue`, signUp: Label }
  struct Style { static let black, white, whiteOutline: Style }
  init(_ label: Label = .signIn, onRequest: @escaping (ASAuthorizationAppleIDRequest) -> Void, onCompletion: @escaping (Result<ASAuthorization, any Error>) -> Void)
}
struct WebAuthenticationSession {
  struct BrowserSession {
    static var ephemeral: BrowserSession { get }
    static var shared: BrowserSession { get }
  }
  func authenticate(using url: URL, callbackURLScheme: String, preferredBrowserSession: BrowserSession? = nil) async throws -> URL
}
extension EnvironmentValues { var webAuthenticationSession: WebAuthenticationSession { get } }
extension View { func signInWithAppleButtonStyle(_ style: SignInWithAppleButton.Style) -> some View }
