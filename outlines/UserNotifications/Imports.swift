@_exported import Foundation
import CoreLocation
