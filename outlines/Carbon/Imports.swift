@_exported import ApplicationServices
@_exported import CoreServices
@_exported import Foundation
