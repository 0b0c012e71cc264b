@_exported import Foundation
@_exported import CoreGraphics
@_exported import CoreTransferable
@_exported import DeveloperToolsSupport
@_exported import Observation
@_exported import Symbols
#if os(macOS)
@_exported import AppKit
#else
@_exported import UIKit
#endif
import Combine
import CoreData
import QuartzCore
import UniformTypeIdentifiers
