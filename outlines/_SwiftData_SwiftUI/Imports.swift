@_exported import SwiftData
import SwiftUI
