@_exported import Foundation
@_exported import CoreGraphics
@_exported import QuartzCore
@_exported import CoreImage
@_exported import CoreText
@_exported import ImageIO
@_exported import UserNotifications
import LinkPresentation
import UniformTypeIdentifiers

import DeveloperToolsSupport

import CloudKit
import Intents
import Symbols
