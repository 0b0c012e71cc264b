@_exported import Foundation
@_exported import CoreGraphics
import UIKit
