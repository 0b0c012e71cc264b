@_exported import SwiftData
import SwiftUI
import UniformTypeIdentifiers
