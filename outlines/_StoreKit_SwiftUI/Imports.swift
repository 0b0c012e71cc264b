@_exported import StoreKit
import SwiftUI
