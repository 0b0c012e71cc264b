@_exported import Foundation
@_exported import CoreGraphics
@_exported import CoreData
@_exported import QuartzCore
@_exported import CoreImage
@_exported import CoreText
@_exported import ImageIO
@_exported import ApplicationServices
import UniformTypeIdentifiers
import DeveloperToolsSupport

import CloudKit
import Intents
