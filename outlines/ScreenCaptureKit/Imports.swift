@_exported import Foundation
@_exported import AVFoundation
@_exported import AppKit
