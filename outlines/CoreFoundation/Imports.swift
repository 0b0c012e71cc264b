@_exported import Darwin
@_exported import Dispatch
@_adopt import struct Foundation.CGFloat
