@_exported import Foundation
@_exported import CoreGraphics
@_exported import CoreVideo
@_exported import ImageIO
import Metal
