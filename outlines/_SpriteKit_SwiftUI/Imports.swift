@_exported import SpriteKit
import SwiftUI
