@_exported import Foundation
@_exported import CoreGraphics
#if os(macOS)
@_exported import AppKit
#else
@_exported import UIKit
#endif
