import Foundation
import CoreGraphics
