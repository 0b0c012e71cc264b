@_exported import AppIntents
import SwiftUI
