@_exported import CoreFoundation
@_exported import Darwin
