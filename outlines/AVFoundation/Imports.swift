@_exported import Foundation
@_exported import AVFAudio
@_exported import CoreMedia
@_exported import CoreGraphics
@_exported import CoreImage
@_exported import QuartzCore
@_exported import ImageIO
@_exported import UniformTypeIdentifiers
