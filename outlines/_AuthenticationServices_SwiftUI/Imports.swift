@_exported import AuthenticationServices
import SwiftUI
