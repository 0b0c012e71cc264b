@_exported import Foundation
@_exported import CoreAudio
@_exported import CoreAudioTypes
