@_exported import Foundation
import Security
