@_exported import Foundation
import Combine
