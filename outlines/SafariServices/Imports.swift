@_exported import Foundation
#if !os(macOS)
@_exported import UIKit
#endif
