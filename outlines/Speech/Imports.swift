@_exported import Foundation
@_exported import AVFoundation
