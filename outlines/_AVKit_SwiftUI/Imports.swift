@_exported import AVKit
import SwiftUI
