@_exported import Darwin
@_exported import ObjectiveC
import Combine
@_adopt import Dispatch
