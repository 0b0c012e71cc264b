@_exported import Foundation
@_exported import AudioToolbox
@_exported import CoreMedia
