@_exported import Foundation
@_exported import AVFoundation
@_exported import CoreLocation
@_exported import CoreImage
@_exported import ImageIO
#if os(macOS)
import AppKit
#else
import UIKit
#endif
