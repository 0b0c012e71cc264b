@_exported import WebKit
import SwiftUI
