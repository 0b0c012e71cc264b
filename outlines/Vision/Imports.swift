@_exported import Foundation
@_exported import CoreML
@_exported import CoreMedia
@_exported import CoreVideo
@_exported import CoreImage
@_exported import ImageIO
