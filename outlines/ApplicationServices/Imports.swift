@_exported import CoreGraphics
@_exported import CoreServices
@_exported import CoreText
@_exported import ImageIO
