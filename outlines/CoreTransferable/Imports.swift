@_exported import Foundation
import Combine
import UniformTypeIdentifiers
